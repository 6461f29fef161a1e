#!/usr/bin/env julia
function mix(
    a,   # the first
    b,
)
    # before the sum

    total = a + # carried
        b
    weight(#= unused =# 0, total #= kg =#)
    empty( # nothing yet
    )
    value = # explained
        compute()
    #=
    A block that moves
      as a whole.
    =#
#=
commented_out()
=#
    if a # when a
    else # otherwise
    end # done
end
export a, # first
    # second
    b
