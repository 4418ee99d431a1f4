use std::fmt;

/// A place in the input as an editor shows it, whatever the encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1. LF, CR LF and CR each end a line.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Turns ascending byte offsets into positions, in one pass over the text.
pub(crate) struct Locator<'t> {
    bytes: &'t [u8],
    offset: usize,
    position: Position,
}

impl<'t> Locator<'t> {
    pub(crate) fn new(text: &'t str) -> Self {
        Self { bytes: text.as_bytes(), offset: 0, position: Position { line: 1, column: 1 } }
    }

    pub(crate) fn locate(&mut self, offset: usize) -> Position {
        let (start, end) = (self.offset, offset.clamp(self.offset, self.bytes.len()));
        let mut line_start = start;
        for at in memchr::memchr2_iter(b'\n', b'\r', &self.bytes[start..end]).map(|i| start + i) {
            if !self.bytes[at..].starts_with(b"\r\n") {
                self.position = Position { line: self.position.line + 1, column: 1 };
                line_start = at + 1;
            }
        }
        let starts_character = |byte: &&u8| **byte & 0xC0 != 0x80;
        self.position.column += self.bytes[line_start..end].iter().filter(starts_character).count();
        self.offset = end;
        self.position
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_characters_and_every_line_end_once() {
        let text = "a\r\nb\rc\néé!";
        let mut locator = Locator::new(text);
        let found = ['a', 'b', 'c', '!'].map(|c| locator.locate(text.find(c).unwrap()).to_string());
        assert_eq!(found, ["1:1", "2:1", "3:1", "4:3"]);
    }
}
