/// Whether the text has an e-mail address in it. Loose on purpose: a name often stands beside it.
pub fn has_email(text: &str) -> bool {
    let words = text.split(|c: char| c.is_whitespace() || "<>()".contains(c));
    let mut addresses = words.filter_map(|word| word.rsplit_once('@'));
    addresses.any(|(user, host)| !user.is_empty() && !host.split('.').any(str::is_empty))
}
