//! Relative convex hulls and shortest paths of geometry as people have it: with islands, in several
//! parts, and with rings that touch or cross themselves.
//!
//! [`hull`] and [`path`] answer one question. A [`Region`] is prepared once and answers many.
//! Nothing is printed: whatever was repaired or left out is among the [`Answer::warnings`].
//!
//! ```
//! use geo::wkt;
//! use relhull_gis::{Constraint, Input, Options};
//!
//! let lake = wkt!(POLYGON((0. 0., 10. 0., 10. 10., 0. 10.), (4. 2., 6. 2., 5. 4.)));
//! let sightings = [[1., 1.], [9., 1.], [9., 6.], [1., 6.]];
//! let within = Constraint::Within(Input::from(&lake));
//! let range = relhull_gis::hull(Input::points(&sightings), within, &Options::default())?;
//! assert_eq!((range.islands().len(), range.area()), (1, 38.0));
//! assert!(range.warnings().is_empty());
//! # Ok::<(), relhull_gis::Error>(())
//! ```
//!
//! Coordinates are planar. Each is zero or between 2⁻¹⁴² and 2²⁰¹ in magnitude.

mod algorithm;
mod answer;
mod api;
#[doc(hidden)]
pub mod canonical;
mod cover;
#[doc(hidden)]
pub mod formats;
mod input;
mod options;
#[doc(hidden)]
pub mod picture;
mod prepare;
mod ring;
mod solve;
#[doc(hidden)]
pub mod water;

pub use algorithm::Algorithm;
pub use api::{Answer, Error, Region, hull, path};
pub use input::{Constraint, Input};
pub use options::{Caller, Options};

/// What the `relhull` command needs beyond the API: progress, meters, pictures and text.
#[doc(hidden)]
pub mod command {
    pub use crate::algorithm::Sink;
    pub use crate::answer::{Curve, Format, Solution};
    pub use crate::options::{Context, Observer};
    pub use crate::solve::{Subject, hull, path};
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/gis.md")]
struct Manual;
