- id: reglang
  name: reglang
  description: Finds regular expressions that are wrong or can be slow.
  language: node
  # An edit of a constant changes the patterns of files that are not staged. The cache keeps a whole run quick.
  entry: reglang lint .
  pass_filenames: false
