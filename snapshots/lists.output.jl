connection = open_connection(
    host_name, port_number; timeout=30, retries=5, verify_certificate=true,
)
joined = f(a, b)
kept_open = (
    a=1,

    b=2,
)
options(;
    verbose=false,
)
schedule(timer, @task begin
    tick()
end)
draw(
    canvas,
    [first_corner_of_the_shape, second_corner_of_the_shape, third_corner_of_the_shape],
)
push!(rows, Row(
    1, "one",
))
fibonacci = [
    1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610, 987, 1597, 2584, 4181, 6765,
]
stencil = [
    0, -1, 0,
    -1, 4, -1,
    0, -1, 0,
]
no_comma_after_macro(
    a_first_long_argument_name, a_second_long_argument_name, @elapsed work(x)
)
no_comma_after_generator(
    transform_the_element(element) for element in all_of_the_elements_here
)
single = (x,)
doubled = (x + 1) * 2
keywords(a=1, b=2, (c=3,))
-((a, b))
f((@m a), b)
