column=[9 ;;]
cube=[a;;b;;;]
tidy=[a;b;]
rows=[a b;c d ;]
ticks=[0:5:20 ;]
nothing_yet=Int[ ;;; ]
wrapped=[a b;;
  c d]
function reset!(c)
    c.hits=0;c.misses=0;;
end
big=zeros(1000);;;
lo=0;hi=1
pair=(first_step();;second_step();)
only_one=(step();;)
scale(x;)=x
tuple_with_options=(a,;verbose=true)
begin
    "not a docstring"; value
end
function f()
    @doc g; h
end
