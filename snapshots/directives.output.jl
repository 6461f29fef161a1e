# prettier-ignore
identity2 = [1  0;  0  1]
function table()
    # runic: off
  one   = 1
  three = 3
    # runic: on
    four = 4
    #! format: off
  to_the_end   =   true
end
limits = (
    low=1,
    #! format: off
  middle  =  20,
  high    = 300,
    #! format: on
    top=4000,
)
@test simulated_temperature_profile_at_the_end ≈ stored_reference_temperature_profile atol=1e-8 #src
begin
    seed!(1); nothing # hide
    if slow; wait(); end #src
end
function plot_it()
#md savefig("plot.svg")
#src check()
    nothing
end
