//! One file's geometry, and the selection from it that an algorithm is given.

use std::fmt::Display;
use std::ops::Range;
use std::path::Path;

use anyhow::bail;
use relhull::{Obstacles, Part, Shape};

use crate::formats::{self, Dialect, Figure, Kind, counted};

/// A file that has been read.
pub struct Input<'a> {
    pub(super) name: String,
    pub(super) figure: Figure,
    /// The flag that would change which columns were read.
    pub(super) columns_flag: &'static str,
    warn: &'a dyn Fn(String),
}

/// An outer ring as the file has it.
pub(super) struct Outline {
    pub(super) run: Range<usize>,
    pub(super) holes: usize,
}

impl<'a> Input<'a> {
    pub fn read(path: &Path, dialect: &Dialect, warn: &'a dyn Fn(String)) -> anyhow::Result<Self> {
        let name = formats::input_name(path);
        let figure = formats::read_file(path, dialect)?;
        let input = Self {
            name,
            figure,
            columns_flag: dialect.columns_flag,
            warn,
        };
        input
            .figure
            .warnings
            .iter()
            .for_each(|warning| input.warn(warning));
        if dialect.columns.is_some() && !input.has(Kind::Rows) {
            input.warn(format!(
                "{} has no effect, as this is not a table",
                input.columns_flag
            ));
        }
        Ok(input)
    }

    pub(super) fn warn(&self, message: impl Display) {
        (self.warn)(format!("{}: {message}", self.name));
    }

    pub(super) fn vertices(&self) -> &[[f64; 2]] {
        &self.figure.vertices
    }

    pub(super) fn has(&self, kind: Kind) -> bool {
        self.figure.runs.iter().any(|run| run.0 == kind)
    }

    pub(super) fn is_closed(&self, run: &Range<usize>) -> bool {
        run.len() > 3 && self.vertices()[run.start] == self.vertices()[run.end - 1]
    }

    /// The file's polygons. Where it has none, its lines or its rows stand for rings.
    pub(super) fn outlines(&self, role: &str) -> anyhow::Result<Vec<Outline>> {
        let has_polygons = self.has(Kind::Shell);
        let mut outlines: Vec<Outline> = Vec::new();
        let (mut ignored, mut open) = (0, 0);
        for (kind, run) in self.figure.runs.iter().cloned() {
            match (kind, outlines.last_mut()) {
                (Kind::Hole, Some(outline)) => outline.holes += 1,
                (Kind::Points | Kind::Hole, _) => ignored += run.len(),
                (Kind::Line, _) if has_polygons => ignored += run.len(),
                (Kind::Shell | Kind::Line | Kind::Rows, _) => {
                    open += usize::from(kind == Kind::Line && !self.is_closed(&run));
                    outlines.push(Outline { run, holes: 0 });
                }
            }
        }
        if outlines.is_empty() {
            let found = match ignored {
                0 => "nothing",
                _ => "only points, which are the subject of `relhull hull points POINTS POLYGON`",
            };
            bail!(
                "{}: the {role} must be a polygon, but the file holds {found}",
                self.name
            );
        }
        if ignored > 0 {
            let positions = counted(ignored, "position");
            self.warn(format!(
                "the {role} is a polygon, so points and lines beside it are ignored ({positions})"
            ));
        }
        if open > 0 {
            self.warn(format!(
                "closed {} to make a ring",
                counted(open, "open line")
            ));
        }
        Ok(outlines)
    }

    pub(super) fn warn_filled(&self, holes: usize) {
        if holes > 0 {
            self.warn(format!("filled {}", counted(holes, "hole")));
        }
    }

    /// The parts whose vertices have the given indices in the file.
    pub(super) fn select(&self, parts: impl IntoIterator<Item = (Shape, Vec<usize>)>) -> Selection {
        let mut selection = Selection::named(&self.name);
        for (shape, indices) in parts {
            selection
                .vertices
                .extend(indices.iter().map(|&index| self.vertices()[index]));
            selection.origins.extend(indices);
            selection.parts.push(Part {
                shape,
                end: selection.origins.len(),
            });
        }
        selection
    }
}

/// What an algorithm is given as its subject or its constraint.
pub struct Selection {
    pub(super) name: String,
    pub vertices: Vec<[f64; 2]>,
    /// Where each vertex stands in its file.
    pub origins: Vec<usize>,
    pub parts: Vec<Part>,
}

impl Selection {
    fn named(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            vertices: Vec::new(),
            origins: Vec::new(),
            parts: Vec::new(),
        }
    }

    pub(super) fn of_points(name: &str, vertices: Vec<[f64; 2]>, origins: Vec<usize>) -> Self {
        let parts = vec![Part {
            shape: Shape::Points,
            end: vertices.len(),
        }];
        Self {
            vertices,
            origins,
            parts,
            ..Self::named(name)
        }
    }

    pub fn as_obstacles(&self) -> Obstacles<'_> {
        Obstacles {
            vertices: &self.vertices,
            parts: &self.parts,
        }
    }

    pub fn is_one_polygon(&self) -> bool {
        matches!(
            self.parts[..],
            [Part {
                shape: Shape::Polygon,
                ..
            }]
        )
    }

    pub fn ranges(&self) -> impl Iterator<Item = (Shape, Range<usize>)> {
        self.as_obstacles()
            .ranges()
            .expect("the parts cover the vertices")
    }
}
