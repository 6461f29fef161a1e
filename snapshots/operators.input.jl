y=a*x^2+b*x+c
ok=!done&&(n≤limit||force)
half=1 // 2
window=xs[i - radius : i + radius]
middle=xs[(lo+hi)÷2+1]
picked=table[2 * row + 1,end - 1]
interval=0..1
padded=0 .. 1
typed=x :: Int
chained=input|>clean|>tokenize
# Spaces that keep two tokens apart.
xs[a - -b]
xs[2e + 1]
call_of_minus= - 2
twice= - -x
dotted= - .-x
suffixed= - ᵗx
configure(update! = step!, test = >(0), fold = +)
map(x->2x,xs)
numbers=(3.,.25,6.02E23,1.f0,0xAB,0x1.8p1,1_000.)
everything= :;
halves = (v[1:n÷2], v[n÷2+1:end])
shifted = 0 : k .- 1
cell = grid[(row - 1) * width + column]
middle = v[cld(n+1,2)-1] + v[size(v,1)-1]
span = 0..n-1
ratio = a .^ b // c
