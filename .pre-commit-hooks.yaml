- id: phonetic-check
  name: phonetic check
  description: Check the spelling of text, Markdown, HTML, LaTeX, subtitle, Word and OpenDocument files
  entry: phonetic check
  language: python
  files: (?i)\.(txt|text|rst|md|markdown|html?|xhtml|tex|srt|vtt|ass|ssa|docx|odt)$
  require_serial: true
