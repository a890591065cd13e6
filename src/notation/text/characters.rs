//! Plain characters for those that word processors, PDFs and other keyboards produce.

use super::{Edits, from_first, leading};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

pub fn simplify(text: &str, edits: &mut Edits) {
    let unusual = |byte| !byte_is_plain(byte);
    let mut rest = text;
    while let Some(found) = from_first(rest, unusual) {
        let Some(first) = found.chars().next() else { break };
        let mut part = &found[..first.len_utf8()];
        if first == '#' {
            part = leading(found, |c| !matches!(c, '\n' | '\r' | '\u{2028}'));
            edits.replace(part, "");
        } else if found.starts_with("\r\n") {
            edits.replace(part, "");
        } else if let Some((mark, digits)) = script(first) {
            part = leading(found, |c| digits.contains(c));
            let plain = |c| digits.chars().zip("0123456789-+".chars()).find(|pair| pair.0 == c);
            let lowered = part.chars().filter_map(plain).map(|pair| pair.1);
            // In `2²3` the 3 is no part of the exponent.
            let gap = found[part.len()..].starts_with(|c: char| c.is_ascii_digit()).then_some(' ');
            edits.replace(
                part,
                &std::iter::once(mark).chain(lowered).chain(gap).collect::<String>(),
            );
        } else if let Some(plain) = replacement(first) {
            edits.replace(part, plain);
        } else if let Some(plain) = unstyled(first) {
            edits.replace(part, plain.encode_utf8(&mut [0; 4]));
        }
        rest = &found[part.len()..];
    }
}

fn byte_is_plain(byte: u8) -> bool {
    (matches!(byte, b' '..=b'~') & (byte != b'#')) | (byte == b'\n') | (byte == b'\t')
}

fn script(c: char) -> Option<(char, &'static str)> {
    [('^', SUPERSCRIPTS), ('_', SUBSCRIPTS)].into_iter().find(|(_, digits)| digits.contains(c))
}

fn replacement(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{feff}' | '\u{ad}' | '\u{1a}' | '\u{200b}'..='\u{200f}' => "",
        '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' => "",
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => "\n",
        _ if c.is_whitespace() => " ",
        '\u{2010}'..='\u{2015}' | '−' | '﹣' => "-",
        '‘' | '’' | '‚' | '‛' | '′' => "'",
        '“' | '”' | '„' | '‟' | '″' | '«' | '»' => "\"",
        '⟨' | '\u{2329}' | '\u{3008}' | '《' | '‹' | '❬' => "<",
        '⟩' | '\u{232a}' | '\u{3009}' | '》' | '›' | '❭' => ">",
        '【' => "[",
        '】' => "]",
        '⎛' => "(",
        '⎠' => ")",
        '⎞' | '⎝' => " ",
        '、' => ",",
        '。' => ".",
        '…' | '⋯' => "...",
        '·' | '⋅' | '∙' | '•' | '∗' => "*",
        '⨯' | '✕' | '⊕' => "×",
        '◦' | '○' => "∘",
        'ˆ' => "^",
        '∣' => "|",
        '≔' => ":=",
        '∅' => "{}",
        '→' | '⟶' | '↦' | '⇒' | '\u{f3d5}' | '\u{f522}' => "->",
        '←' | '⟵' => "<-",
        '↔' | '⟷' | '\u{f3d4}' => "<->",
        'ℤ' => "Z",
        'ℭ' => "C",
        _ => return None,
    })
}

/// The ASCII behind a full-width character, or a bold, italic or Fraktur letter or digit.
fn unstyled(c: char) -> Option<char> {
    let code = u32::from(c);
    char::from_u32(match code {
        0xff01..=0xff5e => code - 0xff01 + u32::from('!'),
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            upper @ ..26 => u32::from('A') + upper,
            lower => u32::from('a') + lower - 26,
        },
        0x1d7ce..=0x1d7ff => u32::from('0') + (code - 0x1d7ce) % 10,
        _ => return None,
    })
}
