"""Sphinx's settings."""

project = html_title = "gassol"
extensions = ["myst_nb", "docs.website.mathematics"]

myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True  # $$ needs no blank line before it, as in Jupyter
myst_dmath_allow_labels = False
myst_heading_anchors = 6
smartquotes = False  # or --flag would become a dash

nb_execution_mode = "off"  # execution.py runs them, in parallel
nb_render_markdown_format = "myst"
nb_merge_streams = True
nb_code_prompt_show = nb_code_prompt_hide = "set-up"

html_theme = "furo"
html_math_renderer = "typeset"
html_static_path = ["static"]
html_css_files = ["site.css"]
html_copy_source = html_show_copyright = html_use_index = False
html_show_search_summary = False  # summaries are fetched, which browsers forbid under file://
