# options: {"juliaStyle":"blue","juliaFormatterVersion":"2"}
# ╔═╡ 00000000-0000-0000-0000-000000000001
width = 80

# ╔═╡ 00000000-0000-0000-0000-000000000002
height = 24
