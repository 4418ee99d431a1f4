//! Relative URIs (6.2), and the image that a track falls back on (4.1.1.2.7).

use rstest::rstest;
use xspf::{Document, Track, Uri};

const ADDRESS: &str = "http://example.org/lists/mix.xspf";

fn with_bases(bases: [&str; 4], location: &str) -> Document {
    let [playlist, list, track, own] = bases.map(|base| format!("xml:base='{base}'"));
    format!(
        "<playlist {playlist}><trackList {list}><track {track}>\
         <location {own}>{location}</location></track></trackList></playlist>"
    )
    .parse()
    .expect("well-formed")
}

#[rstest]
#[case(["", "", "", ""], "a", "a", "http://example.org/lists/a")]
#[case(["1/", "2/", "3/", "4/"], "a", "1/2/3/4/a", "http://example.org/lists/1/2/3/4/a")]
#[case(["1/file", "2", "", ""], "a", "1/a", "http://example.org/lists/1/a")]
#[case(["1/", "../../2/", "", ""], "a", "../2/a", "http://example.org/2/a")]
#[case(["..", "", "", ""], "a", "../a", "http://example.org/a")]
#[case(["1/", "", "/3/", ""], "a", "/3/a", "http://example.org/3/a")]
#[case(["1/", "", "", "ftp://h/"], "a", "ftp://h/a", "ftp://h/a")]
#[case(["1/", "2/", "", ""], "urn:x:a", "urn:x:a", "urn:x:a")]
#[case(["file:///x%20y/", "", "", ""], "a%2Fb", "file:///x%20y/a%2Fb", "file:///x%20y/a%2Fb")]
#[case([r"C:\Music\", "", "", ""], "a", "file:///C:/Music/a", "file:///C:/Music/a")]
fn each_base_counts_and_then_the_address(
    #[case] bases: [&str; 4],
    #[case] location: &str,
    #[case] alone: &str,
    #[case] at_address: &str,
) {
    let document = with_bases(bases, location);
    assert_eq!(document.view().track(0).unwrap().location().unwrap(), alone);
    assert_eq!(document.view_at(ADDRESS).tracks().next().unwrap().location().unwrap(), at_address);
}

#[test]
fn every_uri_is_resolved_by_its_own_element() {
    let document: Document = "<playlist xml:base='/p/'>
        <info xml:base='1/'>u</info><location xml:base='2/'>u</location>
        <identifier xml:base='3/'>u</identifier><image xml:base='4/'>u</image>
        <license xml:base='5/'>u</license>
        <attribution xml:base='6/'><location xml:base='7/'>u</location></attribution>
        <link xml:base='8/' rel='r'>u</link>
        <trackList><track xml:base='/t/'>
          <identifier xml:base='1/'>u</identifier><info xml:base='2/'>u</info>
          <image xml:base='3/'>u</image><link xml:base='4/' rel='r'>u</link>
          <extension xml:base='5/' application='u'/>
        </track></trackList></playlist>"
        .parse()
        .unwrap();
    let (view, track) = (document.view(), document.view().track(0).unwrap());
    let (link, extension) = (&document.links[0], &track.track.extensions[0]);

    let fields = [view.info(), view.location(), view.identifier(), view.image(), view.license()];
    assert_eq!(fields.map(Option::unwrap), ["/p/1/u", "/p/2/u", "/p/3/u", "/p/4/u", "/p/5/u"]);
    assert_eq!(view.attribution().collect::<Vec<_>>(), ["/p/6/7/u"]);
    assert_eq!(view.links().collect::<Vec<_>>(), [(link, Uri::from("/p/8/u"))]);
    assert_eq!(view.resolve(link.rel.as_ref().unwrap(), &link.extra), "/p/8/r");

    let link = track.links().next().map(|(_, uri)| uri);
    let fields = [track.identifiers().next(), track.info(), track.image(), link];
    assert_eq!(fields.map(Option::unwrap), ["/t/1/u", "/t/2/u", "/t/3/u", "/t/4/u"]);
    assert_eq!(track.resolve(extension.application.as_ref().unwrap(), &extension.extra), "/t/5/u");
}

#[test]
fn the_playlist_s_image_stands_in_under_the_playlist_s_base() {
    let document: Document = "<playlist><image>all.png</image><trackList xml:base='/t/'>
        <track><image>own.png</image></track><track/><track><image/></track>
        </trackList></playlist>"
        .parse()
        .unwrap();
    let images = document.view_at("/p/mix").tracks().map(|track| track.image().unwrap());
    assert_eq!(images.collect::<Vec<_>>(), ["/t/own.png", "/p/all.png", "/p/all.png"]);
}

#[test]
fn an_empty_location_does_not_play_the_playlist_itself() {
    let document = Document::from_iter([Track::new("")]);
    assert_eq!(document.view_at(ADDRESS).track(0).unwrap().location(), None);
}
