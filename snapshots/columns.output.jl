const LOW     = 2^0
const HIGHEST = 2^8

m[1, 2]   = 0
m[10, 2] += 1
speed = 3
Base.@kwdef struct Probe
    depth    :: Float64 = 1.0
    interval :: Int     = 60
end
struct Pin
    x    ::Int
    label::String
end
legend = [
    "a"   => 1,
    "abc" => 2,
]
fit(
    data;
    rate     = 0.1,
    momentum = 0.9, seed = 1,
)
lone = 1
g(x)
load = mass * g   # newtons
area = w * h      # square metres,
                  # without the rim
k = 2 # not
j = 3 # aligned
spring = Spring(
    120.0, # stiffness
    0.3,   # damping
)
if ready
    go()
# not yet
else
    wait()
    # and then give up
end
tags = Dict(
    "#1"  => 1,
    "#22" => 22,
)
valid = ready && (
    kind == :call || # plain
    kind == :where # generic
)
