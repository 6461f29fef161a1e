module Outer

import Base:show,+
using ..Sibling,LinearAlgebra
export first_exported_name, second_exported_name, third_exported_name, fourth_exported_name, @macro_name



abstract type Shape end
primitive type Byte<:Unsigned 8 end
mutable struct Counter
  const limit::Int
  "how many so far"
  n::Int
end
struct Marker
end
module Inner
x=1
end
function risky()

    try connect() catch err; log(err) else greet() finally close() end

end
while (running) step() end
let a=1,b=2; a+b end
let; c=3 end
open(path) do io; read(io) end
macro twice(ex) quote $ex;$ex end end

end
