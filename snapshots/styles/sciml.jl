module Orbits
export Orbit, propagate, apoapsis, periapsis, eccentricity, inclination, mean_anomaly,
       true_anomaly
struct Orbit{T <: Real, F}
    state::Vector{T}
    frame::F
end

function propagate(orbit::Orbit{T, F}, duration::Real, integrator;
        tolerance = 1e-9, most_steps = 1000) where {T, F}
    steps = range(0, duration; length = most_steps)
    for i in 1:(length(steps) - 1), body in bodies
        gap = steps[i + 1] - steps[i]
        total += gap
    end
    if isfinite(duration) && all(isfinite, orbit.state) &&
       supports(integrator, orbit.frame) && tolerance > 0
        solution = solve(equations_of_motion(orbit), integrator,
            steps; tolerance = tolerance, dense = true)
    end
    duration >= 0 ||
        throw(ArgumentError("an orbit cannot be propagated backwards by this integrator"))
    short = hypot(x,
        y)
    table = [
        (1, 2.0), (3, 0.5)
    ]
    samples = [position_at(solution, moment, orbit.frame)
               for moment in steps if is_visible(solution, moment)]
    kinetic_energy(solution, orbit.frame) + potential_energy(solution, orbit.frame) +
    drag_losses(solution)
end
period(orbit::Orbit, gravitational_parameter) = 2π * sqrt(semi_major_axis(orbit)^3 /
                                                     gravitational_parameter)
module Units
const KM = 1e3
end
end
