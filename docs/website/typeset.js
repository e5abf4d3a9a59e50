// Runs in V8 at build time, after MathJax's components. The pages get only its HTML and its stylesheet.
const { adaptors, handlers, input, mathjax, output } = MathJax._;
const adaptor = adaptors.liteAdaptor.liteAdaptor();
handlers.html_ts.RegisterHTMLHandler(adaptor);

const fail = (jax, error) => { throw error; };
// Without the packages noerrors and noundefined, bad TeX is an error and not red text.
const packages = ["base", "ams", "boldsymbol", "cancel", "color", "mhchem", "textmacros"];
const tex = new input.tex_ts.TeX({ packages, formatError: fail, maxBuffer: 1e7 });
const font = new output.chtml.fonts.tex_ts.TeXFont({ fontURL: "mathjax" });
const html = new output.chtml_ts.CHTML({ font, displayAlign: "left" });
const page = mathjax.mathjax.document("", { InputJax: tex, OutputJax: html });

function typeset(source, display) {
  try {
    return { html: adaptor.outerHTML(page.convert(source, { display })) };
  } catch (error) {
    return { error: String(error.message) };
  }
}

// The rules for the glyphs typeset so far.
function stylesheet() {
  return adaptor.textContent(html.styleSheet(page));
}
