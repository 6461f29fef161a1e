# Brackets that hold a line break open, and their items keep their rows.
route = plan(depot, stops,
             vehicle; avoid_tolls=true)
stops = [north, east,
         south]
limits = (low=1,
  high=9)
Lookup = Dict{Symbol,
              Vector{Int}}
report(summary(orders,
    returns))
ratio = (paid +
         pending) / total
each(orders, function (order)
ship(order)
end)

# A call keeps its last comma or the lack of one.
ship(
    order,
)
ship(
    order
)
ship(order,)
ship(order, # or a batch,
     carrier # such as rail,
)

# Blank lines and comments stay.
tasks = [

    :wash,   # first



    # then
    :dry

]
configure(# no space
    tasks)
function connect(; # all optional
    port=80)
end

# A separator may start its line.
connect(host
        ; port=80)
connect(
    ; port=80)
connect(host
      , port
      , user)
connect(; host,
        port)
