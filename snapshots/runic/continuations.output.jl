# One level, however many operators there are.
cost = base +
    rate *
    hours +
    bonus(
    year,
    grade
)
cost = (
    base
        + extra
        - rebate
)
valid = isopen(shop) &&

    # The till comes last.
    isready(till)
area =
    width * height
label = code =>
    name
double = x ->
2x

# A value that is a block does not move in.
kind =
if heavy
    :freight
end

# These move all that they hold.
fee = express ? price(
        zone,
        weight
    ) :
    0
low < measure(
        probe,
        depth
    ) < high
first, second = split(
        line,
        ','
    ), nothing
steps = verbose ? begin
        trace(run)
    end : map(runs) do run
        run.steps
end

# In a generator, all after the element does.
total = sum(
    weigh(
        item,
        scale
    ) for item in items
)
pairs = [
    (a, b) for a in pick(
            left,
            3
        )
        for b in right if
        a != b
]

using Shipping: parcel, # small
    pallet,

    container
export
    parcel,
    pallet
