//! The size of a channel's picture ("`<width>`" and "`<height>`").

use crate::{Image, Number};

impl Image {
    /// Width and height in pixels. They are 88 and 31 where the feed gives no positive whole
    /// number. A size past Netscape's bounds is returned as it is.
    ///
    /// ```
    /// let mut image = rss091::Image::default();
    /// image.height = Some(88.into());
    /// assert_eq!(image.size(), (88, 88));
    /// ```
    pub fn size(&self) -> (u32, u32) {
        (pixels(&self.width).unwrap_or(88), pixels(&self.height).unwrap_or(31))
    }
}

fn pixels(written: &Option<Number>) -> Option<u32> {
    u32::try_from(written.as_ref()?.to_u64()?).ok().filter(|&pixels| pixels > 0)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(None, None, (88, 31))]
    #[case(Some("144"), None, (144, 31))]
    #[case(None, Some("400"), (88, 400))]
    #[case(Some("1400"), Some("1"), (1400, 1))]
    #[case(Some("0"), Some("-5"), (88, 31))]
    #[case(Some("50%"), Some("4294967296"), (88, 31))]
    fn each_side_has_its_own_default(
        #[case] width: Option<&str>,
        #[case] height: Option<&str>,
        #[case] size: (u32, u32),
    ) {
        let (width, height) = (width.map(Into::into), height.map(Into::into));
        assert_eq!(Image { width, height, ..Image::default() }.size(), size);
    }
}
