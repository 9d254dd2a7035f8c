- id: srfidoc-lint
  name: srfidoc lint
  description: Check the SRFI document of this repository for mistakes.
  language: node
  # The repository tells which file is the document, and some rules read its sample implementation.
  entry: srfidoc lint . --quiet
  pass_filenames: false
  files: '\.(x?html?|md|markdown|wiki|svnwiki|scm|sld|sls)$|^\.srfidoc\.json$'
