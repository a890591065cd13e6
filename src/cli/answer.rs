//! A response as plain text.

use std::io::{self, Write};

use cosetree::Response;

/// Prints each part of the answer under its name, or bare if it is the only part, so that
/// `$(cosetree order M24)` is the number.
pub fn print(response: &Response, out: &mut impl Write) -> io::Result<()> {
    let parts = parts(response);
    for (name, lines) in &parts {
        match &lines[..] {
            _ if parts.len() == 1 && *name != "primitive" => {
                lines.iter().try_for_each(|line| writeln!(out, "{line}"))?;
            }
            [] => writeln!(out, "{name}: none")?,
            [line] => writeln!(out, "{name}: {line}")?,
            _ => writeln!(out, "{name}:\n  {}", lines.join("\n  "))?,
        }
    }
    Ok(())
}

fn parts(response: &Response) -> Vec<(&'static str, Vec<String>)> {
    let one = |text: &Option<String>| text.clone().map(|text| vec![text]);
    let verdict =
        |flag: Option<bool>| flag.map(|flag| vec![if flag { "yes" } else { "no" }.to_owned()]);
    let sets = |sets: &Option<Vec<Vec<u64>>>| {
        sets.as_ref().map(|sets| sets.iter().map(|points| set(points)).collect())
    };
    let double_cosets =
        response.sizes.as_ref().zip(response.representatives.as_ref()).map(|(sizes, elements)| {
            let width = sizes.iter().map(String::len).max().unwrap_or(0);
            sizes
                .iter()
                .zip(elements)
                .map(|(size, element)| format!("size {size:>width$}  {element}"))
                .collect()
        });
    let automorphisms =
        response.domain.as_ref().zip(response.images.as_ref()).map(|(from, maps)| {
            let arrow = |(generator, image)| format!("{generator} -> {image}");
            maps.iter()
                .map(|to| Vec::from_iter(from.iter().zip(to).map(arrow)).join(",  "))
                .collect()
        });
    let mut elements = response.elements.clone();
    if let (Some(listed), Some(count)) = (&mut elements, &response.count)
        && listed.len().to_string() != *count
    {
        listed.push(format!("… (the first {} are listed)", listed.len()));
    }
    let parts = [
        ("found", verdict(response.found)),
        ("element", one(&response.element)),
        ("map", response.map.as_ref().map(|images| vec![images.join(", ")])),
        ("reason", one(&response.reason)),
        ("series", response.series.clone()),
        ("order", one(&response.order)),
        ("factored", one(&response.factored)),
        ("automorphisms", automorphisms),
        ("generators", response.generators.clone()),
        ("proved", verdict(response.proved)),
        ("note", one(&response.note)),
        ("count", one(&response.count)),
        ("elements", elements),
        ("orbits", sets(&response.orbits)),
        ("primitive", verdict(response.primitive)),
        ("blocks", sets(&response.blocks)),
        ("double cosets", double_cosets),
    ];
    parts.into_iter().filter_map(|(name, lines)| Some((name, lines?))).collect()
}

fn set(points: &[u64]) -> String {
    format!("{{{}}}", points.iter().map(u64::to_string).collect::<Vec<_>>().join(","))
}
