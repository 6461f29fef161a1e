- id: prettier-julia
  name: prettier-julia
  description: Format Julia code without changing its AST.
  entry: prettier-julia --write
  language: node
  files: \.jl$
  # The command spreads a large run over threads by itself.
  require_serial: true
