# options: {"juliaStyle":"juliaformatter","printWidth":50,"juliaFormatterVersion":"2"}
report(
    title, rows
)
publish(report(title, rows), channel; retries=3, wait=true)
register(; name="a rather long name", priority=10)
collect_all([first_source, second_source, third_source])
Dict{Symbol,Vector{Float64}}(:early => morning, :late => evening)
lookup(catalogue, a_rather_long_key, fallback).render(page, theme)
@schedule(calendar, first_appointment, second_appointment)
push!(handlers, function (event)
    respond(event)
end)
push!(handlers, function (event)
    respond(event, with_a_statement, that_is_too_wide)
end)
notify(first, # the eldest

    second)
print(stream, """
    two
    lines""")
rotation = [cos(angle) -sin(angle); sin(angle) cos(angle)]
unit = [1   0
        0   1]
function merge_sorted(left::Vector{T}, right::Vector{T}) where {T<:Real}
    return smallest_of_both, largest_of_both, remainder
end
