use crate::{Date, Envelope, Extra, Listed, Number, Uri, version};

/// An RSS feed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Document {
    /// `0.91`, or a later version as written. Only 0.91 is written with Netscape's DOCTYPE.
    #[cfg_attr(feature = "serde", serde(default))]
    pub version: Option<String>,
    /// The feed's content.
    pub channel: Channel,
    /// Anything else in `rss`.
    pub extra: Extra,
    /// What stands around the root element. Of a 0.91 feed's DOCTYPE only the internal subset is
    /// kept and written.
    pub envelope: Envelope,
}

impl Document {
    /// An RSS 0.91 document with an empty channel. `Document::from(channel)` makes a filled one.
    pub fn new() -> Self {
        Channel::default().into()
    }
}

impl Default for Document {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Channel> for Document {
    fn from(channel: Channel) -> Self {
        let version = Some(version::OWN.into());
        Self { version, channel, extra: Extra::default(), envelope: Envelope::default() }
    }
}

/// A site's summary and its items.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Channel {
    /// The channel's name. Required.
    pub title: Option<String>,
    /// The site that it summarises. Required.
    pub link: Option<Uri>,
    /// What it is about, in plain text. Required.
    pub description: Option<String>,
    /// Its language code, such as `en-us`. Required.
    pub language: Option<String>,
    /// Its PICS label, which starts with `(PICS-1.1`.
    pub rating: Option<String>,
    /// Its copyright notice.
    pub copyright: Option<String>,
    /// When it was published.
    pub pub_date: Option<Date>,
    /// When it was last changed.
    pub last_build_date: Option<Date>,
    /// A page that describes it.
    pub docs: Option<Uri>,
    /// The e-mail address for questions about the content.
    pub managing_editor: Option<String>,
    /// The e-mail address for technical trouble.
    pub web_master: Option<String>,
    /// Its picture.
    pub image: Option<Image>,
    /// Its form for queries: `textinput`, or `textInput` after 0.91.
    pub text_input: Option<TextInput>,
    /// Each `hour` of `skipHours`, as written. See [`skipped_hours`](Self::skipped_hours).
    pub skip_hours: Option<Vec<Listed<Number>>>,
    /// Each `day` of `skipDays`, as written. See [`skipped_days`](Self::skipped_days).
    pub skip_days: Option<Vec<Listed<String>>>,
    /// Its items. Netscape allows 15.
    pub items: Vec<Item>,
    /// Anything else in `channel`; and, as its fields `skipHours` and `skipDays`, in those.
    pub extra: Extra,
}

impl Channel {
    /// A channel with the four required fields.
    pub fn new(
        title: impl Into<String>,
        link: impl Into<Uri>,
        description: impl Into<String>,
        language: impl Into<String>,
    ) -> Self {
        Self {
            title: Some(title.into()),
            link: Some(link.into()),
            description: Some(description.into()),
            language: Some(language.into()),
            ..Self::default()
        }
    }
}

/// A web page, or a part of one, that a channel lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Item {
    /// The text of the link. Required.
    pub title: Option<String>,
    /// The page. Required.
    pub link: Option<Uri>,
    /// What it is about, in plain text.
    pub description: Option<String>,
    /// Anything else in `item`, such as the `guid` or `enclosure` of later versions.
    pub extra: Extra,
}

impl Item {
    /// An item with the two required fields.
    pub fn new(title: impl Into<String>, link: impl Into<Uri>) -> Self {
        Self { title: Some(title.into()), link: Some(link.into()), ..Self::default() }
    }
}

/// The picture that is shown with a channel.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Image {
    /// The text to show in its place. Required.
    pub title: Option<String>,
    /// Where it is loaded from. Required.
    pub url: Option<Uri>,
    /// Where a click on it leads.
    pub link: Option<Uri>,
    /// Its width in pixels, from 1 to 144. See [`size`](Self::size).
    pub width: Option<Number>,
    /// Its height in pixels, from 1 to 400. See [`size`](Self::size).
    pub height: Option<Number>,
    /// What it shows, in plain text.
    pub description: Option<String>,
    /// Anything else in `image`.
    pub extra: Extra,
}

impl Image {
    /// A picture that is loaded from `url` and leads to `link`.
    pub fn new(title: impl Into<String>, url: impl Into<Uri>, link: impl Into<Uri>) -> Self {
        let (title, url, link) = (Some(title.into()), Some(url.into()), Some(link.into()));
        Self { title, url, link, ..Self::default() }
    }
}

/// A form with one text box, which sends a query to the publisher.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct TextInput {
    /// The form's title. Required.
    pub title: Option<String>,
    /// The program that takes the query. Required. See [`query_url`](Self::query_url).
    pub link: Option<Uri>,
    /// Instructions for the user, in plain text. Required.
    pub description: Option<String>,
    /// The name under which the query is sent. Required.
    pub name: Option<String>,
    /// Anything else in `textinput`.
    pub extra: Extra,
}

impl TextInput {
    /// A form with all four fields.
    pub fn new(
        title: impl Into<String>,
        link: impl Into<Uri>,
        description: impl Into<String>,
        name: impl Into<String>,
    ) -> Self {
        Self {
            title: Some(title.into()),
            link: Some(link.into()),
            description: Some(description.into()),
            name: Some(name.into()),
            extra: Extra::default(),
        }
    }
}
