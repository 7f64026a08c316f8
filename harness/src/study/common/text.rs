//! Keeping the names that users supply as plain text, wherever they are written.

/// `text` with control characters as spaces, so that a row is one line and a terminal is safe.
pub fn one_line(text: &str) -> String {
    let is_unsafe = |it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}');
    text.replace(is_unsafe, " ")
}

/// At most `limit` characters of `text`, on one line.
pub fn shortened(text: &str, limit: usize) -> String {
    let text = one_line(text);
    if text.chars().count() <= limit {
        return text;
    }
    text.chars().take(limit - 1).chain(['…']).collect()
}

/// `text` as literal Markdown, fit for a table cell, a heading or a link's caption.
pub fn markdown(text: &str) -> String {
    let text = one_line(text);
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '!' | '~' | '$' | '@' => {
                escaped.extend(['\\', character]);
            }
            _ => escaped.push(character),
        }
    }
    // A bare address would become a link.
    escaped.replace("://", "\\://").replace("www.", "www\\.")
}

/// Whether `name` is short and plain enough to be part of a file name on any system.
pub fn is_slug(name: &str) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-';
    (1..=40).contains(&name.len()) && name.bytes().all(is_plain) && !name.starts_with('-')
}

/// A CSV field that a spreadsheet will not run as a formula: a leading `'` guards it.
pub mod guarded {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
        let needs_guard = text.trim_start().starts_with(['=', '+', '-', '@', '\'']);
        let guard = if needs_guard { "'" } else { "" };
        serializer.collect_str(&format_args!("{guard}{}", super::one_line(text)))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
        let text = String::deserialize(deserializer)?;
        Ok(super::one_line(text.strip_prefix('\'').unwrap_or(&text)))
    }
}

/// A field that is written by `Display` and read by `FromStr`.
pub mod named {
    use std::fmt::Display;
    use std::str::FromStr;

    use serde::{Deserialize, Deserializer, Serializer, de};

    pub fn serialize<S: Serializer>(
        value: &impl Display,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_str(value)
    }

    pub fn deserialize<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        let name = String::deserialize(deserializer)?;
        name.parse().map_err(de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_is_escaped_and_plain_names_are_left_alone() {
        assert_eq!(markdown("points-italy 2.0"), "points-italy 2.0");
        assert_eq!(markdown("a|b\n<i>[x](y)"), r"a\|b &lt;i&gt;\[x\](y)");
    }

    #[test]
    fn long_text_is_cut_between_characters() {
        assert_eq!(shortened("ééééé", 5), "ééééé");
        assert_eq!(shortened("éééééé", 5), "éééé…");
    }
}
