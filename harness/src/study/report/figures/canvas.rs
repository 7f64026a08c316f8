//! Drawing in pixels, through `plotters`.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::look::{Dash, Fill, INK, Look, Marker};

pub type Pixel = (i32, i32);

/// The size of ordinary text, in pixels.
pub const TEXT: f64 = 13.0;
/// `plotters` divides a font's size by this.
const FONT_SCALE: f64 = 1.24;

/// The SVG backend cannot dash a line except by drawing each dash. So a dashed line is drawn with
/// an opacity that nothing else has, which is then exchanged for the pattern.
const DASHES: [(Dash, f64, &str); 3] = [
    (Dash::Dashed, 0.99, "7 4"),
    (Dash::Dotted, 0.98, "2 3"),
    (Dash::Chain, 0.97, "10 3 2 3"),
];

pub struct Canvas<'a>(DrawingArea<SVGBackend<'a>, Shift>);

/// An SVG document on a white ground, with what `paint` draws.
pub fn svg(
    size: Pixel,
    paint: impl FnOnce(&Canvas<'_>) -> anyhow::Result<()>,
) -> anyhow::Result<String> {
    let mut svg = String::new();
    {
        let backend = SVGBackend::with_string(&mut svg, (size.0 as u32, size.1 as u32));
        let canvas = Canvas(backend.into_drawing_area());
        canvas.0.fill(&WHITE)?;
        paint(&canvas)?;
        canvas.0.present()?;
    }
    // The quotation marks keep these from matching any text, in which they are escaped.
    for (_, opacity, pattern) in DASHES {
        let dashes = format!("stroke-dasharray=\"{pattern}\"");
        svg = svg.replace(&format!("opacity=\"{opacity}\""), &dashes);
    }
    Ok(svg
        .replace(" opacity=\"1\"", "")
        .replace(" stroke-width=\"1\"", ""))
}

/// Room enough for `text` in any common sans-serif font, as no font is at hand to measure.
pub fn width_of(text: &str, size: f64) -> i32 {
    let ems = |character: char| match character {
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{2e80}'.. => 1.0,
        'i' | 'l' | 'j' | 't' | 'f' | 'r' | ' ' | '.' | ',' | '(' | ')' | '|' | '-' => 0.4,
        'A'..='Z' | '+' | '=' | '<' | '>' | '&' => 0.8,
        _ => 0.64,
    };
    (text.chars().map(ems).sum::<f64>() * size) as i32
}

impl Canvas<'_> {
    pub fn line(
        &self,
        points: &[Pixel],
        colour: RGBColor,
        width: u32,
        dash: Dash,
    ) -> anyhow::Result<()> {
        let opacity = DASHES.iter().find(|it| it.0 == dash).map_or(1.0, |it| it.1);
        let style = colour.mix(opacity).stroke_width(width);
        Ok(self.0.draw(&PathElement::new(points, style))?)
    }

    pub fn marker(&self, (x, y): Pixel, look: Look) -> anyhow::Result<()> {
        let inside = match look.fill {
            Fill::Solid => look.colour,
            Fill::Hollow => WHITE,
        };
        match look.marker {
            Marker::Circle => {
                self.0.draw(&Circle::new((x, y), 4, inside.filled()))?;
                if look.fill == Fill::Hollow {
                    self.0
                        .draw(&Circle::new((x, y), 4, look.colour.stroke_width(2)))?;
                }
            }
            Marker::Polygon(outline) => {
                let mut corners: Vec<_> = outline.iter().map(|(dx, dy)| (x + dx, y + dy)).collect();
                self.0.draw(&Polygon::new(&corners[..], inside))?;
                if look.fill == Fill::Hollow {
                    corners.extend_from_within(..2);
                    self.line(&corners, look.colour, 2, Dash::Solid)?;
                }
            }
        }
        Ok(())
    }

    /// An arrow up from a point, for a value that is known only to be greater.
    pub fn arrow(&self, (x, y): Pixel, colour: RGBColor) -> anyhow::Result<()> {
        let tip = (x, y - 11);
        let stroke = [(x, y), tip, (x - 4, y - 6), tip, (x + 4, y - 6)];
        self.line(&stroke, colour, 2, Dash::Solid)
    }

    /// Text whose middle is at the height of `at`.
    pub fn text(&self, text: &str, at: Pixel, size: f64, anchor: HPos) -> anyhow::Result<()> {
        Ok(self.0.draw_text(text, &style(size, anchor), at)?)
    }

    /// Text that reads upward, centred on `at`.
    pub fn upright_text(&self, text: &str, at: Pixel, size: f64) -> anyhow::Result<()> {
        let style = style(size, HPos::Center).transform(FontTransform::Rotate270);
        Ok(self.0.draw_text(text, &style, at)?)
    }
}

fn style(size: f64, anchor: HPos) -> TextStyle<'static> {
    let font = ("sans-serif", size * FONT_SCALE).into_font();
    font.color(&INK).pos(Pos::new(anchor, VPos::Center))
}
