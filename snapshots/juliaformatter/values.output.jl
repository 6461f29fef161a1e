# options: {"juliaStyle":"juliaformatter","printWidth":50,"juliaFormatterVersion":"2"}
weighted_total =
    accumulate(weights, values, start)
total = accumulate(
    first_weights,
    second_weights,
    values,
)
message = "a string stays beside its operator anyway"
first_counter = second_counter = third_counter = 0
table = Dict(
    :a_rather_long_key =>
        compute_entry(row, column),
)
handler =
    event -> respond_to(event, with_these_options)
sign_of(x) =
    if x < 0
        -1
    else
        1
    end
# A block that stays beside its `=` has one level less room.
result = begin
    prepare()
    outcome = evaluate(
        candidate,
        training_data,
        seed,
    )
end
lines = open(path, "r") do stream
    readlines(stream)
end
