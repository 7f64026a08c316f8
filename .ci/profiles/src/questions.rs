//! Prints questions with the baseline's answers, for each build under test to read.
//!
//! A question is four lines: its problem and name, then the coordinates of the subject, of the
//! constraint and of the answer.

use std::error::Error;
use std::fs;

use relhull::{Point, Vertex};
use relhull_baselines::toussaint;
use relhull_gen::{FAMILIES, Instance, Problem, small_among, small_degenerate};

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../harness/cases/samples");

fn print(problem: &str, name: &str, inputs: [&[[f64; 2]]; 2], answer: Vec<Vertex>) {
    let answer: Vec<[f64; 2]> = answer.iter().map(|vertex| vertex.point.into()).collect();
    println!("{problem} {name}");
    for points in [inputs[0], inputs[1], &answer] {
        let words: Vec<String> = points.as_flattened().iter().map(f64::to_string).collect();
        println!("{}", words.join(" "));
    }
}

/// The instance's hull, and the path between two far vertices of its constraint.
fn ask(name: &str, instance: &Instance) -> Result<(), relhull::Error> {
    let (subject, constraint) = (&instance.subject[..], &instance.constraint[..]);
    let hull = match instance.problem {
        Problem::Inside => toussaint::inside(subject, constraint),
        Problem::Alongside => toussaint::alongside(subject, constraint),
        Problem::Points => toussaint::points(subject, constraint),
    };
    print(instance.problem.name(), name, [subject, constraint], hull?);
    let ends = [constraint[0], constraint[constraint.len() / 2]];
    let path = toussaint::path(constraint, Point::from(ends[0]), Point::from(ends[1]))?;
    print("path", name, [&ends, constraint], path);
    Ok(())
}

/// A grid instance under an integer map of determinant one. It is so nearly flat that no filter
/// settles an orientation, so the exact predicate's frame lands on every other.
fn flatten(instance: &mut Instance) {
    for [x, y] in instance.subject.iter_mut().chain(&mut instance.constraint) {
        let across = (1_u64 << 36) as f64 * *y + *x;
        (*x, *y) = (across, across + *y);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    for seed in 0..400 {
        for problem in Problem::ALL {
            ask(&format!("small {seed}"), &small_degenerate(problem, seed))?;
        }
        let many = small_among(seed);
        let hull = toussaint::among(&many.subject, &many.obstacles())?;
        let name = format!("small {seed}");
        print("among", &name, [&many.subject, &many.vertices], hull);
    }
    for family in FAMILIES {
        for size in [30, 120, 1500] {
            let mut instance = family.generate(size, size, 1)?;
            ask(&format!("{} {size}", family.name()), &instance)?;
            if family.name().starts_with("maze") {
                flatten(&mut instance);
                ask(&format!("flat {} {size}", family.name()), &instance)?;
            }
        }
    }
    for entry in fs::read_dir(SAMPLES)? {
        let folder = entry?;
        let name = folder.file_name().to_string_lossy().into_owned();
        let read = |file: &str| {
            fs::read_to_string(folder.path().join(file)).map(|text| {
                let words = text.split([' ', ',', '(', ')']);
                let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
                numbers.as_chunks().0.to_vec()
            })
        };
        let instance = Instance {
            problem: name.split('-').next().unwrap_or_default().parse()?,
            subject: read("subject.wkt")?,
            constraint: read("constraint.wkt")?,
        };
        ask(&name, &instance)?;
    }
    Ok(())
}
