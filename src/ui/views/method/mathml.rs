//! MathML from a short notation, for the page's own formulas only.
//!
//! Tokens are separated by spaces. `[ a / b ]` is a fraction, `√[ a ]` a root, `c_b` has a subscript, and `)²` or `σ²`
//! is squared.

pub fn mathml(notation: &str) -> String {
    let mut markup = String::from(r#"<math displaystyle="true">"#);
    let mut closers = Vec::new();
    for token in notation.split(' ') {
        match token {
            "[" | "√[" => {
                let (opener, closer) =
                    if token == "[" { ("<mfrac><mrow>", "</mrow></mfrac>") } else { ("<msqrt>", "</msqrt>") };
                markup += opener;
                closers.push(closer);
            }
            "/" => markup += "</mrow><mrow>",
            "]" => markup += closers.pop().unwrap_or_default(),
            _ => markup += &atom(token),
        }
    }
    markup + "</math>"
}

fn atom(token: &str) -> String {
    if let Some(base) = token.strip_suffix('²') {
        format!("<msup>{}<mn>2</mn></msup>", atom(base))
    } else if let Some((base, subscript)) = token.split_once('_') {
        // Without a maths font a short subscript is not lowered, so each is given a tall one’s height.
        format!(r#"<msub>{}<mpadded height="0.8em">{}</mpadded></msub>"#, atom(base), atom(subscript))
    } else if token.starts_with(|letter: char| letter.is_ascii_digit()) {
        format!("<mn>{token}</mn>")
    } else if "+−=·(),≥".contains(token) {
        format!(r#"<mo stretchy="false">{token}</mo>"#)
    } else {
        format!("<mi>{token}</mi>")
    }
}
