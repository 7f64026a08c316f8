//! Cuts WKT as databases write it into plain two-dimensional geometries for the `wkt` crate.
//!
//! That parser ignores whatever follows the first geometry, recurses without limit, knows neither
//! SRIDs nor a Z without its tag, and does not say where a fault is.

use anyhow::{Context, bail, ensure};

use crate::formats::text::{self, excerpt};
use crate::formats::{limits, parse_plain};

const TYPES: [&str; 8] = [
    "POINT",
    "LINESTRING",
    "LINEARRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

/// The type that `word` names, and the dimension tag joined to it, as in `POINTZ`.
pub(super) fn geometry_type(word: &str) -> Option<(&'static str, &str)> {
    if !word.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    TYPES.into_iter().find_map(|name| {
        let (head, tag) = word.split_at_checked(name.len())?;
        let is_tag = tag.is_empty() || ordinates(tag).is_some();
        (head.eq_ignore_ascii_case(name) && is_tag).then_some((name, tag))
    })
}

/// How many numbers a position has under a dimension tag.
pub(super) fn ordinates(tag: &str) -> Option<usize> {
    let tags = [("Z", 3), ("M", 3), ("ZM", 4)];
    let (_, count) = tags
        .into_iter()
        .find(|(name, _)| tag.eq_ignore_ascii_case(name))?;
    Some(count)
}

pub(super) struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
    /// Where the latest token starts.
    token_start: usize,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self {
            text,
            rest: text,
            token_start: 0,
        }
    }

    pub(super) fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    pub(super) fn place(&self) -> String {
        text::place(self.text, self.token_start)
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Skips what may stand before a geometry: separators, quotes, comment lines and an SRID.
    pub(super) fn skip_preamble(&mut self) {
        loop {
            let is_filler = |c: char| c.is_whitespace() || ";,\"'\u{feff}\x1a".contains(c);
            self.rest = self.rest.trim_start_matches(is_filler);
            let starts_with = |prefix: &str| {
                let head = self.rest.get(..prefix.len());
                head.is_some_and(|head| head.eq_ignore_ascii_case(prefix))
            };
            self.rest = if ["#", "--", "```"].into_iter().any(starts_with) {
                self.rest.trim_start_matches(|c| c != '\n' && c != '\r')
            } else if starts_with("SRID") {
                self.rest[4..].trim_start_matches(|c: char| c.is_ascii_digit() || " =-".contains(c))
            } else {
                return;
            };
        }
    }

    /// The next parenthesis, comma, word or number.
    pub(super) fn token(&mut self) -> Option<&'a str> {
        self.rest = self.rest.trim_start();
        self.token_start = self.offset();
        let ends_word =
            |c: char| matches!(c, '(' | ')' | ',' | ';' | '"' | '\'') || c.is_whitespace();
        let first = self.rest.chars().next()?;
        let length = self.rest.find(ends_word).unwrap_or(self.rest.len());
        let (token, rest) = self.rest.split_at(length.max(first.len_utf8()));
        self.rest = rest;
        Some(token)
    }

    /// The next geometry, with x and y only.
    pub(super) fn plain_geometry(&mut self) -> anyhow::Result<String> {
        let mut plain = String::new();
        let mut depth = 0_usize;
        // The numbers in the position being read, and in every other of the same geometry.
        let (mut numbers, mut expected) = (0, None);
        loop {
            let token = self
                .token()
                .context("the text is truncated in the middle of a geometry")?;
            let named_type = geometry_type(token);
            match token {
                "," | ")" if depth > 0 => {
                    if numbers > 0 {
                        let expected = *expected.get_or_insert(numbers.clamp(2, 4));
                        ensure!(
                            numbers == expected,
                            "a position should have {expected} numbers, but has {numbers}"
                        );
                    }
                    numbers = 0;
                    depth -= usize::from(token == ")");
                    plain += token;
                }
                "(" => {
                    depth += 1;
                    let limit = limits::WKT_DEPTH;
                    ensure!(
                        depth <= limit,
                        "it is nested deeper than the limit of {limit} levels"
                    );
                    plain += token;
                }
                _ if numbers >= 2 && token.parse::<f64>().is_ok() => numbers += 1,
                _ if token.eq_ignore_ascii_case("EMPTY") => plain += "EMPTY",
                _ if named_type.is_some() => {
                    let (name, tag) = named_type.unwrap_or_default();
                    expected = ordinates(tag);
                    plain.extend([name, " "]);
                    continue;
                }
                _ if numbers == 0 && ordinates(token).is_some() => {
                    expected = ordinates(token);
                    continue;
                }
                _ if depth > 0 => {
                    parse_plain(token)?;
                    numbers += 1;
                    plain.extend([token, " "]);
                }
                _ => bail!(
                    "expected a geometry such as POLYGON (…), but found {}",
                    excerpt(token)
                ),
            }
            if depth == 0 {
                return Ok(plain);
            }
        }
    }
}
