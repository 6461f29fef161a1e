# options: {"juliaStyle":"sciml","juliaAlignArguments":true,"printWidth":50}
first_result, second_result, third_result, rest = outcome
routes = Dict(:a_northern_route => plan_for_the_north)
@assert count>=0 "negative"
for row in rows,
    column in columns

    visit(row, column)
end
