//! A fence round a robot's cell, computed as firmware would: constant tables in, a fixed buffer out.
//!
//! `cargo run -p relhull --example no_heap`
//!
//! Only `main` uses the standard library, to print.

use core::ops::ControlFlow;

use relhull::sweep::Sweep;
use relhull::{Error, ObstacleList, Point, Shape, validate};

/// In centimetres.
static CELL: [[i16; 2]; 8] = [
    [0, 0],
    [900, 0],
    [900, 600],
    [700, 600],
    [700, 200],
    [200, 200],
    [200, 600],
    [0, 600],
];
static PRESS: [[i16; 2]; 4] = [[300, 400], [420, 400], [420, 800], [300, 800]];
static CABLE: [[i16; 2]; 3] = [[600, 900], [600, 450], [520, 430]];

/// Fills `posts` with the fence's corners, and says how many there are if they all fit.
fn fence(posts: &mut [Point]) -> Result<Option<usize>, Error> {
    let obstacles = ObstacleList::new([(Shape::Polygon, &PRESS), (Shape::Line, &CABLE)]);
    validate::among(&CELL, &obstacles.as_obstacles())?;

    // Scratch only buys speed: any size gives the same fence, and so does none.
    let mut scratch = [0; 1024];
    let mut count = 0;
    Sweep::new(&mut scratch).alongside(&CELL, &obstacles, |vertex| {
        count += 1;
        match posts.get_mut(count - 1) {
            Some(post) => {
                *post = vertex.point;
                ControlFlow::Continue(())
            }
            None => ControlFlow::Break(()),
        }
    })?;
    Ok((count <= posts.len()).then_some(count))
}

fn main() -> Result<(), Error> {
    let mut posts = [Point::default(); 16];
    match fence(&mut posts)? {
        Some(count) => posts[..count]
            .iter()
            .for_each(|post| println!("{} {}", post.x, post.y)),
        None => println!("the fence needs more than {} posts", posts.len()),
    }
    Ok(())
}
