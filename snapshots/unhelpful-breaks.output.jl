# options: {"printWidth": 44}
@info "the mesh was refined once more than planned" size(m) level
@assert_equal "a rather long description" only=[Fast] first
accumulated_weights_of_all_the_samples_so_far[i] += 1
const Registry =
    AbstractRegistryOfEverythingKnown{T}
warn("nothing in this folder looks like a data file")
feasible =
    supply_in_north +
    supply_in_south -
    demand_in_total >= 0
if (
    is_cached(key) &&
    is_fresh(key) &&
    is_complete(key)
) ||
        forced ||
        (retries_left(key) > 0 &&
         is_reachable(remote_host))
    fetch(key)
end
@match shape begin
    Circle(r) && if r > 1 end =>
        "a large circle, by any measure"
end
setup(first_stage); run(second_stage); clean(up)
total = cache[key] = table.rows[key] =
    previous.rows[key] =
    combine(old_value, new_value, weights)
lift =
    density / 2 * velocity^2 * wing_area *
    coefficient(angle)
n =
    a1 + a2 + a3 + a4 + a5 + a6 + a7 + a8 +
    a9 + a10 + a11
size <= capacity ||
    error("the buffer is full")
unit =
    scale === nothing ? "" :
    name_of_the_unit(scale, locale)
rows =
    file |>
    f -> readlines(f) |>
    l -> filter(valid, l) |>
    l -> parse.(Int, l)
tags = [
    :a, :b, :c, :d, :e, :f, :g, :h, :i, :j,
    :k, :l, :m,
]
each_line(source::Archive, name) =
    open_member(source, name) do io
        readlines(io)
    end
@test norm(residual(model, data)) < 1.0e-12
@deprecate load(path, how) load!(path; how)
the_smallest_of_all_distances =
    minimum(gaps, init=Inf)
c = β * (
    m * weight(t, m - 1) -
    t[r] * weight(t, m)
)
smooth!(
    output, bases, 1, half, 0,
    current, -span + 1;
    wrap=true,
    order=2,
)
println(
    "took ", round(time, digits=2),
    " s in ", place,
)
drain!(queue) = while pop_one!(queue) end
for (i, row) in enumerate(zip(rows, labels))
    show(row)
end
if a > 0 && b > 0 && c == 0 && d == 0 &&
        e < 0
    push!(terms, (
        weight,
        [site, site + 1],
        is_match,
        inverse,
    ))
end
const UNITS = [
    Unit("metre", "m"),
    Unit("second", "s"),
    Unit("the astronomical unit, by definition", "au"),
    Unit("gram", "g"),
]
(wall(north) || wall(east) || wall(south) ||
 wall(west)) && mark!(c)
@test render(template, settings_used) == "[one]"
@test [
    first_element_found,
    second_element_found,
] == [
    first_element_wanted,
    second_element_wanted,
]
@printf(
    "%d of %d steps took %.2f s in all",
    done, total, time,
)
@load joinpath(dir, "a.jld2") mesh field time
state = state - step * (
    drift_of(state) + noise_of(state)
)
count =
    last_index_of(range) -
    first_index_of(range) + 1
key, value =
    match(assignment, line).captures
selection = table_rows[
    setdiff(all_of_them, dropped), :,
]
if abs(left.centre[j] - right.centre[j]) > tol
    split!(j)
end
@test flux_into(cell, time) +
    flux_out_of(cell, time) ≈ gain(cell)
call(
    lib,
    (
        Ref{Cchar},
        Ref{Csize_t},
        Ptr{Float32},
    ),
    t, m, n, a, A, B,
)
@testset "each of the bundled examples" for (i, e) in xs
    check(e)
end
println(
    "T = ", T, n,
    " ----------------------------------------",
)
@warn "it failed" cause=(error, trace()) n=rows p=columns
let first_pattern = r"root=(.+)",
        index = findfirst(is_root, ARGS)
    use(index)
end
train(
    G, x, y, lo, hi;
    predictor="zero", smoothing=false,
)
