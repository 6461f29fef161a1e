# options: {"printWidth": 40, "useTabs": true, "trailingComma": "none", "juliaForIn": "∈", "juliaKeywordSpacing": true, "juliaWrap": "collapse"}
function fit(
	data, rounds = 10;
	rate = 0.1, momentum = 0.9
)
	for round ∈ 1:rounds
		step!(data, rate = rate)
	end
end
rows = matrix_with_a_long_name[
	first_row_index:last_row_index, :,
]
