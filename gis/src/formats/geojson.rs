//! Reading GeoJSON: a geometry, a feature, a collection, or several of them one after another.

use std::fmt;

use anyhow::{Context, anyhow, bail, ensure};
use geojson::{Geometry, GeometryValue, Position};
use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{Figure, Kind, counted, number, text};

/// Skips what may stand between objects: the separators of a text sequence, and comment lines.
fn skip_filler(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{1e}');
        if !["//", "#", "```"].iter().any(|mark| text.starts_with(mark)) {
            return text;
        }
        text = text.trim_start_matches(|c| c != '\n' && c != '\r');
    }
}

pub(super) fn recognises(text: &str) -> bool {
    let text = skip_filler(text);
    let opens_list = |rest: &str| rest.trim_start().starts_with(['[', '{', ']']);
    // A table's first row may begin with an identifier in braces.
    let opens_object = |rest: &str| {
        rest.trim_start()
            .chars()
            .next()
            .is_none_or(|c| "\"'}".contains(c))
    };
    text.strip_prefix('{').is_some_and(opens_object)
        || text.strip_prefix('[').is_some_and(opens_list)
}

pub(super) fn read(text: &str) -> anyhow::Result<Figure> {
    let mut reader = Reader::default();
    let mut rest = skip_filler(text);
    while !rest.is_empty() {
        let start = text.len() - rest.len();
        let length = reader
            .object(rest)
            .map_err(|error| match text::line_at(text, start) {
                1 => error,
                line => error.context(format!("counting from line {line}")),
            })?;
        rest = skip_filler(&rest[length..]);
    }
    let Reader {
        mut figure,
        without_geometry,
    } = reader;
    if figure.vertices.as_flattened().contains(&0.0) {
        check_nothing_vanished(text)?;
    }
    if without_geometry > 0 {
        let skipped = counted(without_geometry, "feature");
        figure
            .warnings
            .push(format!("skipped {skipped} with no geometry"));
    }
    Ok(figure)
}

/// The JSON parser reads a number that is too small for an `f64` as zero.
fn check_nothing_vanished(text: &str) -> anyhow::Result<()> {
    let members = text.split("\"coordinates\"").skip(1);
    let lists = members.filter_map(|member| member.split(['"', '}']).next());
    let numbers = lists.flat_map(|list| list.split(['[', ']', ',']).map(str::trim));
    numbers
        .filter(|number| number.parse() == Ok(0.0))
        .try_for_each(|number| number::check_as_written(0.0, number))
}

/// Takes features one at a time and skips their properties, so that only vertices are kept.
#[derive(Default)]
struct Reader {
    figure: Figure,
    without_geometry: usize,
}

impl Reader {
    /// Reads the object at the start of `text`, and returns its length.
    fn object(&mut self, text: &str) -> anyhow::Result<usize> {
        ensure!(
            text.starts_with('{'),
            "bad GeoJSON: expected an object with a \"type\", but found {}",
            text::excerpt(text)
        );
        let explain = |error| explain(&error, text);
        let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
        values.next().transpose().map_err(explain)?;
        let object = &text[..values.byte_offset()];
        let mut parser = serde_json::Deserializer::from_str(object);
        match parser
            .deserialize_map(Members(self))
            .map_err(explain)?
            .as_str()
        {
            "Feature" | "FeatureCollection" => {}
            "Topology" => bail!("this is TopoJSON; convert it with `ogr2ogr out.geojson FILE`"),
            _ => self.geometry(&serde_json::from_str(object).map_err(explain)?)?,
        }
        Ok(object.len())
    }

    fn feature(&mut self, geometry: Option<Geometry>) -> anyhow::Result<()> {
        self.without_geometry += usize::from(geometry.is_none());
        geometry.map_or(Ok(()), |geometry| self.geometry(&geometry))
    }

    fn geometry(&mut self, geometry: &Geometry) -> anyhow::Result<()> {
        let figure = &mut self.figure;
        let mut polygon = |rings: &Vec<Vec<Position>>| {
            let rings: anyhow::Result<Vec<_>> = rings.iter().map(|ring| pairs(ring)).collect();
            figure.push_polygon(rings?)
        };
        match &geometry.value {
            GeometryValue::Polygon { coordinates } => polygon(coordinates),
            GeometryValue::MultiPolygon { coordinates } => coordinates.iter().try_for_each(polygon),
            GeometryValue::Point { coordinates } if coordinates.is_empty() => self.feature(None),
            GeometryValue::Point { coordinates } => figure.push(Kind::Points, [pair(coordinates)?]),
            GeometryValue::MultiPoint { coordinates } => {
                figure.push(Kind::Points, pairs(coordinates)?)
            }
            GeometryValue::LineString { coordinates } => {
                figure.push(Kind::Line, pairs(coordinates)?)
            }
            GeometryValue::MultiLineString { coordinates } => coordinates
                .iter()
                .try_for_each(|line| figure.push(Kind::Line, pairs(line)?)),
            GeometryValue::GeometryCollection { geometries } => geometries
                .iter()
                .try_for_each(|member| self.geometry(member)),
        }
    }
}

fn pair(position: &Position) -> anyhow::Result<[f64; 2]> {
    let pair = position.as_slice().first_chunk().copied();
    pair.context("a position has fewer than two numbers")
}

fn pairs(positions: &[Position]) -> anyhow::Result<Vec<[f64; 2]>> {
    positions.iter().map(pair).collect()
}

fn explain(error: &serde_json::Error, text: &str) -> anyhow::Error {
    if error.is_eof() {
        return anyhow!("the GeoJSON is truncated: {error}");
    }
    if error.to_string().starts_with("recursion limit") {
        return anyhow!("the GeoJSON is nested deeper than the limit of 128 levels");
    }
    // In some code pages the second byte of a letter is a backslash.
    if error.to_string().starts_with("invalid escape") && !text.is_ascii() {
        return anyhow!(
            "bad GeoJSON: {error}; if the file is not UTF-8, name its code page with --encoding"
        );
    }
    let line = text.split('\n').nth(error.line().saturating_sub(1));
    // The parser stops within or just after the value that it cannot read.
    let found = line.and_then(|line| {
        let before = line.get(..error.column().saturating_sub(1))?;
        Some(
            line[before
                .rfind(['[', '{', ',', ':'])
                .map_or(0, |mark| mark + 1)..]
                .trim(),
        )
    });
    match found.filter(|found| error.is_syntax() && !found.is_empty()) {
        Some(found) => anyhow!("bad GeoJSON: {error}, at {}", text::excerpt(found)),
        None => anyhow!("bad GeoJSON: {error}"),
    }
}

/// Reads the features or the geometry that an object has, and yields its type.
struct Members<'a>(&'a mut Reader);

impl<'de> Visitor<'de> for Members<'_> {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a GeoJSON object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<String, A::Error> {
        let (mut kind, mut has_content) = (None::<String>, false);
        while let Some(name) = members.next_key::<String>()? {
            has_content |= matches!(name.as_str(), "features" | "geometry");
            match name.as_str() {
                "type" => kind = Some(members.next_value()?),
                "features" => members.next_value_seed(Features(self.0))?,
                "geometry" => self
                    .0
                    .feature(members.next_value()?)
                    .map_err(Error::custom)?,
                _ => _ = members.next_value::<IgnoredAny>()?,
            }
        }
        match kind.ok_or_else(|| Error::missing_field("type"))? {
            kind if kind == "Feature" && !has_content => Err(Error::missing_field("geometry")),
            kind if kind == "FeatureCollection" && !has_content => {
                Err(Error::missing_field("features"))
            }
            kind => Ok(kind),
        }
    }
}

struct Features<'a>(&'a mut Reader);

impl<'de> DeserializeSeed<'de> for Features<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Features<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list of features")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut features: A) -> Result<(), A::Error> {
        #[derive(Deserialize)]
        struct Feature {
            geometry: Option<Geometry>,
        }
        while let Some(Feature { geometry }) = features.next_element()? {
            self.0.feature(geometry).map_err(Error::custom)?;
        }
        Ok(())
    }
}
