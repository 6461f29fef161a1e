# options: {"printWidth": 56}
# The outer break comes before a bracket with a tail.
nearest = sortperm(distances, rev=false, alg=Quick)[1:k]'
function split_run(run)
    return Segment(run.start, run.middle; closed=true), rest
end

# A wrapped call stays as it hung where a tail follows it.
best = findmin(losses_by_epoch,
               dims=the_epoch_axis, skip=missing)[2]

# A formula breaks at its loosest operator, and in an index it then has spaces.
pixel = frame[origin + (line - 1) * line_pitch + (sample - 1) * sample_pitch + channel]
cell = grid[offset +
    step * k]
decay = (initial_mass / (1 + dilution_rate)) .^ (elapsed / half_life) .* yield

# A few columns too many cost less than tearing something open.
@test_warn (r"did not find", r"falling back to") open_db(x)
function fit(
    data;
    weights::Union{Nothing, AbstractVector{Real}}=nothing,
)
end
tracks = [
    Track(Tempo(120), Key(:c, :major), looping),
    Track(Tempo(132.5), Key(:f_sharp, :minor), fading_out),
    Track(Tempo(90), Key(:g, :major), looping),
]
@info "the epoch is over and done with" loss=mean(losses) maxlog=1
@test page(user) |> squeeze == "<p>You have no new messages in this folder today</p>" |> squeeze

# Positional arguments and keywords take a line each. Short pairs are packed.
heatmap!(panel, xs, ys, zs; palette=:grays, clims=(0, 1), legend=false)
codes = Dict('a' => 1, 'b' => 2, 'c' => 3, 'd' => 4, 'e' => 5, 'f' => 6, 'g' => 7)

# Items with a line each are a list. A comprehension that only hangs is joined.
register(catalogue,
         Star,
         Planet)
sizes = [length(name)
         for name in names]
export north, east, south, west, up, down, inward, outward,
    rotate, reflect

# Operators that start their lines stay there, but not where the parentheses go.
total = sum(
    purchases
    + fees
    - refunds
)
if (is_open(door)
    && is_dark(room))
    switch_on(lamp)
end

# A block on one line stays there inside an expression, while it fits.
port = try parse(Int, text) catch; 8080 end
doubled = map(xs) do x; 2x end
sign = if (x<0) low; else high end
schedule(timer, begin read_all_sensors(bus); publish(readings) end)
for x in xs print(x) end

# Like things look alike.
@select(orders, :total = :price * :count, $label = :name)
area = w *   # hide
    h        # hide
rank = n < 10   ? :low :
       n < 1000 ? :middle : :high
middle = x < y ?
    y < z ?
        y :
        max(x, z) :
    x < z ?
        x :
        max(y, z)

# Chains within chains make no staircase.
if has_fuel(car) && has_driver(car) && is_insured(car) && is_taxed(car) || is_towed(car)
    go(car)
end

# A value that opens leaves its column.
title   = "Rainfall"
caption = "by month"
axes    = make_axes(months_of_the_year, millimetres_of_rain, logarithmic, tight)

# A first row that only follows its bracket is not aligned by that.
K = [1.0  0.5;
    0.5  2.0]
