//! Lists the open questions of an outline with `outline-text`.

use outline_text::Bullet;

const NOTES: &str = "\
Summer tour
- book the van
  ? who drives on
    the way back ## not the drummer
  x hire a trailer
## ? play the harbour festival
! is the deposit paid?

.2027
? record an album
";

fn main() -> Result<(), outline_text::Error> {
    let document = outline_text::read(NOTES)?.document;

    let mut questions = Vec::new();
    for visit in document.with_bullet(Bullet::Question) {
        let mut trail = vec![visit.item.text.as_str()];
        trail.extend(visit.ancestors().map(|item| item.text.as_str()));
        trail.extend(visit.section.map(|section| section.title.as_str()));
        trail.reverse();
        questions.push(trail.join(" > "));
    }
    println!("{}", questions.join("\n"));

    assert_eq!(
        questions,
        ["Summer tour > book the van > who drives on the way back", "2027 > record an album"]
    );
    Ok(())
}
