const CORNERS = [
    (0, 0), (1, 0),
    (1, 1), (0, 1),
]
transfer = Affine(
    scale, 0, shift_x,
    0, scale, shift_y,
)
joined = hypot(width, height)
colours = Dict(
    :sky => "blue",
    :leaf => "green",
)
function simulate(
    model, horizon, observer, random_generator, initial_condition;
    tolerance=1e-9, verbose=false,
)
    flux =
        inflow * density -
        outflow * density + source
    isfinite(flux) ||
        return nothing
    while queue_has_items(model) &&
            !stopped(observer)
        step!(model)
    end
    phase =
        t < melt ? :solid :
        t < boil ? :liquid : :gas
    label = verbose ?
        describe(phase) : ""
    [f(x) for x in xs]
end
volume(r) =
    4π * r^3 / 3
sorted = sort([
    "pear",
    "apple",
], by=length)
banner = strip("""
    hello
    """, '\n')
retry(() -> begin
    connect()
end; delays=[1, 2])
offset = measure(
    a, b,
) + margin
export
    Reader, Writer,

    open_reader, open_writer
a_long_row = configure(
    first_setting, second_setting,
    a_very_long_third_setting, a_very_long_fourth_setting,
    a_very_long_fifth_setting, sixth_setting,
)
seed_by_costs(seeds::AbstractVector{<:Integer}, costs::AbstractMatrix{<:Real}, count::Integer) =
    seed(seeds, costs, count)
@with_kw struct Tuning{R<:Real} @deftype R
    gain = 1
end
centre = (mass[left] * x[left] +
          mass[right] * x[right]) / total
function overlaps(a, b)
    return (a.low <= b.high &&
            b.low <= a.high)
end
sums = [
    sum([
        weight(i, j) for j in columns
    ]) for i in rows
]
rotation = (
    cos_yaw * cos_pitch * scale_along_x, sin_yaw * cos_pitch * scale_along_x,
    -sin_pitch * scale_along_x,
    0, 1, 0,
    sin_pitch, 0, cos_pitch,
)
covariance = [
    sigma_x^2        rho*sigma_x*sigma_y;
    rho*sigma_x*sigma_y  sigma_y^2
]
cost = (
    +fixed * opened
    +variable * flow
    - 2revenue
)
@test(left[:, end] == right[:])
pairs =
    [(name, new) for (name, new) in zip(names, values)]
