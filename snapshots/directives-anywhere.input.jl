# options: {"printWidth": 40}
@fastmath begin
#! format: noindent

g(x)=x+1

end
weight = base +
    # format: off
    a*b   +   c
    # format: on
x=1
function outer(a)
    #! runic: off
    b  =  a
end
c  =  2
#! runic: on
y=2
#src # runic: off
z  =  3
#src # runic: on
d  =  4 # prettier-ignore
stop(first_reason,second_reason,third_reason) # COV_EXCL_LINE
plot(first_series,second_series,third_series) # <12>
