use crate::{Date, Envelope, Extra, Flag, Number, Uri};

/// An OPML document.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Document {
    /// `1.0`, `1.1` or `2.0`, as written. It decides which rules apply.
    #[cfg_attr(feature = "serde", serde(default))]
    pub version: Option<String>,
    /// What the document says about itself.
    pub head: Head,
    /// The outlines at the top level. A valid document has at least one.
    pub body: Vec<Outline>,
    /// Anything else in `opml`; and, as its field `body`, anything else in that.
    pub extra: Extra,
    /// What stands around the root element.
    pub envelope: Envelope,
}

impl Document {
    /// An empty OPML 2.0 document.
    pub fn new() -> Self {
        Self {
            version: Some("2.0".into()),
            head: Head::default(),
            body: Vec::new(),
            extra: Extra::default(),
            envelope: Envelope::default(),
        }
    }
}

impl Default for Document {
    fn default() -> Self {
        Self::new()
    }
}

impl FromIterator<Outline> for Document {
    /// An OPML 2.0 document with these outlines at the top level.
    ///
    /// ```
    /// let list: opml::Document = ["Tea", "Oats"].map(opml::Outline::new).into_iter().collect();
    /// assert!(list.body.len() == 2 && list.validate().is_empty());
    /// ```
    fn from_iter<I: IntoIterator<Item = Outline>>(outlines: I) -> Self {
        Self { body: outlines.into_iter().collect(), ..Self::new() }
    }
}

/// What a document says about itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Head {
    /// The document's title.
    pub title: Option<String>,
    /// When it was created.
    pub date_created: Option<Date>,
    /// When it was last changed.
    pub date_modified: Option<Date>,
    /// Its owner's name.
    pub owner_name: Option<String>,
    /// Its owner's e-mail address.
    pub owner_email: Option<String>,
    /// A web page that identifies the owner (2.0).
    pub owner_id: Option<Uri>,
    /// The documentation of the file's format (2.0).
    pub docs: Option<Uri>,
    /// The expanded lines, as in `1, 3, 17`. See [`Document::visible`].
    pub expansion_state: Option<String>,
    /// The line at the top of the window. See [`Document::top_line`].
    pub vert_scroll_state: Option<Number>,
    /// The window's top edge, in pixels.
    pub window_top: Option<Number>,
    /// The window's left edge, in pixels.
    pub window_left: Option<Number>,
    /// The window's bottom edge, in pixels.
    pub window_bottom: Option<Number>,
    /// The window's right edge, in pixels.
    pub window_right: Option<Number>,
    /// Anything else in `head`.
    pub extra: Extra,
}

/// A line of the outline, a feed or a folder, with all that is under it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Outline {
    /// What an outliner shows. It may hold HTML. Required from 2.0 on.
    pub text: Option<String>,
    /// The `type` attribute, such as `rss`, `link` or `include`. See [`is_type`](Self::is_type).
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub kind: Option<String>,
    /// The feed's own title.
    pub title: Option<String>,
    /// The feed's address.
    pub xml_url: Option<Uri>,
    /// The address of the feed's site.
    pub html_url: Option<Uri>,
    /// The feed's description.
    pub description: Option<String>,
    /// The feed's language.
    pub language: Option<String>,
    /// The feed's format: `RSS`, `RSS1` or `scriptingNews`.
    pub version: Option<String>,
    /// What a `link` or `include` outline points to.
    pub url: Option<Uri>,
    /// When the outline was created.
    pub created: Option<Date>,
    /// Its categories, as in `/Boston/Weather,cold`. See [`categories`](Self::categories).
    pub category: Option<String>,
    /// Whether it is commented out. See [`Visit::is_commented`](crate::Visit::is_commented).
    pub is_comment: Option<Flag>,
    /// Whether a script's debugger stops here.
    pub is_breakpoint: Option<Flag>,
    /// The outlines under it.
    pub children: Vec<Outline>,
    /// Any other attribute or content. See [`attribute`](Self::attribute).
    pub extra: Extra,
}

impl Outline {
    /// A plain line, or a folder once it has children.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: Some(text.into()), ..Self::default() }
    }

    /// A subscription.
    pub fn feed(title: impl Into<String>, xml_url: impl Into<Uri>) -> Self {
        let title = title.into();
        let (kind, xml_url) = (Some("rss".into()), Some(xml_url.into()));
        Self { kind, xml_url, title: Some(title.clone()), ..Self::new(title) }
    }

    /// A link to a web page or to another OPML file.
    pub fn link(text: impl Into<String>, url: impl Into<Uri>) -> Self {
        Self { kind: Some("link".into()), url: Some(url.into()), ..Self::new(text) }
    }

    /// An inclusion of another OPML file. See [`Document::expand_includes`].
    pub fn include(text: impl Into<String>, url: impl Into<Uri>) -> Self {
        Self { kind: Some("include".into()), ..Self::link(text, url) }
    }

    /// The name to show: `text`, or `title` if that is missing or blank.
    pub fn name(&self) -> Option<&str> {
        let names = || [&self.text, &self.title].into_iter().flatten();
        names().find(|name| !name.trim().is_empty()).or(names().next()).map(String::as_str)
    }

    /// Whether `type` is `kind`, in any letter case (2.0, note 3).
    pub fn is_type(&self, kind: &str) -> bool {
        self.kind.as_ref().is_some_and(|own| own.trim().eq_ignore_ascii_case(kind))
    }
}
