- id: phonetic-check
  name: phonetic check
  description: Check the spelling of text, markup, translations, subtitles, and Word and OpenDocument files
  entry: phonetic check
  language: python
  # Not `exclude`, which a project's own would replace.
  files: (?i)^(?!(.*/)?(([^/]*[-_.])?(requirements|constraints)([-_.][^/]*)?|requirements/[^/]*|cmakelists|cmakecache|robots|runtime|conanfile)\.txt$).*\.(txt|text|md|markdown|mdown|mkd|rmd|qmd|mdx|rst|rest|adoc|asciidoc|po|html?|xhtml|tex|ltx|latex|srt|vtt|ass|ssa|do[ct][xm]|odt|ott)$
  require_serial: true
