//! The calls that programs make, and what they get back.

use std::cell::RefCell;
use std::fmt;

use geo::Geometry;

use crate::answer::Solution;
use crate::options::Context;
use crate::solve::{self, Prepared, Subject};
use crate::{Constraint, Input, Options};

/// The shortest closed curve that goes round `subject` and respects `constraint`.
///
/// A subject of polygons is held whole. Of any other, the vertices are taken as points.
///
/// # Errors
/// If an input cannot be repaired, the subject is not in the water, or land parts it.
pub fn hull(
    subject: Input<'_>,
    constraint: Constraint<'_>,
    options: &Options,
) -> Result<Answer, Error> {
    answer(options, |context| {
        solve::hull(Subject::from(subject), constraint, context)
    })
}

/// The shortest way from one point to another, [`Within`](Constraint::Within) water or
/// [`Avoiding`](Constraint::Avoiding) land.
///
/// # Errors
/// If the constraint cannot be repaired, an end is not in the water, or there is no way through.
pub fn path(
    from: [f64; 2],
    to: [f64; 2],
    constraint: Constraint<'_>,
    options: &Options,
) -> Result<Answer, Error> {
    answer(options, |context| {
        solve::path([from, to], constraint, context)
    })
}

/// Water that is repaired and indexed once, to answer many questions.
///
/// ```
/// use geo::wkt;
/// use relhull_gis::{Input, Options, Region};
///
/// let island = wkt!(POLYGON((3. -4., 5. 0., 3. 4.)));
/// let sea = Region::avoiding(Input::from(&island), &Options::default())?;
/// assert_eq!(sea.path([0., 0.], [6., 8.])?.length(), 10.0);
/// assert_eq!(sea.distances(&[[0., 0.]], &[[0., 2.], [6., 0.]], || true)?, [2.0, 10.0]);
/// # Ok::<(), relhull_gis::Error>(())
/// ```
pub struct Region {
    prepared: Prepared,
    options: Options,
    warnings: Vec<String>,
}

impl Region {
    /// The water in the polygons of `container`. The options hold for every question.
    ///
    /// # Errors
    /// If no polygon can be repaired.
    pub fn within(container: Input<'_>, options: &Options) -> Result<Self, Error> {
        Self::new(options, |context| Prepared::within(container, context))
    }

    /// The plane without the polygons of `land`. The options hold for every question.
    ///
    /// # Errors
    /// If a polygon cannot be repaired.
    pub fn avoiding(land: Input<'_>, options: &Options) -> Result<Self, Error> {
        Self::new(options, |context| Prepared::avoiding(land, context))
    }

    fn new(
        options: &Options,
        prepare: impl FnOnce(Context<'_>) -> anyhow::Result<Prepared>,
    ) -> Result<Self, Error> {
        let (prepared, warnings) = collecting_warnings(options, prepare)?;
        Ok(Self {
            prepared,
            options: options.clone(),
            warnings,
        })
    }

    /// What was repaired or left out in preparing. Answers do not repeat these.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// As [`hull`].
    ///
    /// # Errors
    /// If the subject cannot be repaired, is not in the water, or is parted by land.
    pub fn hull(&self, subject: Input<'_>) -> Result<Answer, Error> {
        answer(&self.options, |context| {
            self.prepared.hull(Subject::from(subject), context)
        })
    }

    /// As [`path`].
    ///
    /// # Errors
    /// If an end is not in the water, or there is no way through.
    pub fn path(&self, from: [f64; 2], to: [f64; 2]) -> Result<Answer, Error> {
        answer(&self.options, |context| {
            self.prepared.path([from, to], context)
        })
    }

    /// The length of the shortest path from each source to each target, a row for each source.
    /// It is infinite where there is no way.
    ///
    /// `keep_going` is asked between searches, and stops the work by returning `false`.
    ///
    /// # Errors
    /// If the work was stopped, or an algorithm was chosen, or a point is not in the water. With
    /// [`Options::drop_outside`] such a point is infinitely far from all.
    pub fn distances(
        &self,
        sources: &[[f64; 2]],
        targets: &[[f64; 2]],
        mut keep_going: impl FnMut() -> bool,
    ) -> Result<Vec<f64>, Error> {
        let matrix = |context: Context<'_>| {
            self.prepared
                .distances([sources, targets], &mut keep_going, context)
        };
        Ok(collecting_warnings(&self.options, matrix)?.0)
    }
}

impl fmt::Debug for Region {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Region").finish_non_exhaustive()
    }
}

/// A hull or a path.
#[derive(Clone, Debug)]
pub struct Answer {
    solution: Solution,
    geometry: Geometry,
    warnings: Vec<String>,
}

impl Answer {
    /// The answer as valid geometry. A hull is polygons, with lines where it has no width, and its
    /// islands are holes. A path is a line. Either is a point if it has one vertex.
    pub fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    /// A path from its start, or a hull's ring: counterclockwise from its least vertex, and not
    /// closed. The ring may touch itself.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.solution.points
    }

    /// The islands that a hull surrounds, each clockwise from its least vertex.
    pub fn islands(&self) -> &[Vec<[f64; 2]>] {
        &self.solution.islands
    }

    /// The length of the path or of the hull's ring. The shores of its islands do not count.
    pub fn length(&self) -> f64 {
        self.solution.length()
    }

    /// The area of a hull without its islands. A path has none.
    pub fn area(&self) -> f64 {
        self.solution.area()
    }

    /// What was repaired or left out, and what looks like a mistake.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// Why there is no answer. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

fn answer(
    options: &Options,
    solve: impl FnOnce(Context<'_>) -> anyhow::Result<Solution>,
) -> Result<Answer, Error> {
    let ((geometry, solution), warnings) = collecting_warnings(options, |context| {
        let solution = solve(context)?;
        Ok((solution.valid_geometry()?, solution))
    })?;
    Ok(Answer {
        solution,
        geometry,
        warnings,
    })
}

fn collecting_warnings<T>(
    options: &Options,
    work: impl FnOnce(Context<'_>) -> anyhow::Result<T>,
) -> Result<(T, Vec<String>), Error> {
    let warnings = RefCell::new(Vec::new());
    let context = Context {
        options,
        observer: &warnings,
        draws: false,
        numbers: false,
    };
    let value = work(context).map_err(|error| Error(format!("{error:#}")))?;
    Ok((value, warnings.take()))
}
