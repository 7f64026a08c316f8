//! The range of some otters in a lake, from `geo-types` geometry.
//!
//! `cargo run -p relhull --features geo --example geo_types`

use geo_types::wkt;
use relhull::geo::{Error, RelativeHull, ShortestPath};

fn main() -> Result<(), Error> {
    let lake = wkt!(POLYGON((0. 0., 12. 0., 12. 8., 7. 8., 6. 2.5, 5. 8., 0. 8.)));
    let sightings = wkt!(MULTIPOINT(1. 7., 3. 1., 10. 2., 11. 6.5));

    let range = sightings.relative_hull(&lake)?;
    println!("The range, which goes round the headland: {range:?}");

    let swim = lake.shortest_path(sightings.0[0], sightings.0[3])?;
    println!("The shortest swim from the first sighting to the last: {swim:?}");

    if let Err(error) = wkt!(MULTIPOINT(1. 7., 6. 7.)).relative_hull(&lake) {
        println!("A sighting on land is refused: {error}");
    }
    Ok(())
}
