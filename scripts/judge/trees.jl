# Reads sources from standard input, each after a line with its size in bytes. For each it prints a
# line: the `Expr` as JSON without line numbers, or `null` if this Julia refuses the source.
# With the argument `flisp` it uses the parser that Julia had up to 1.9. It runs on Julia 1.0 and later.

struct Refused <: Exception end

function parse_file(source::String)
    if "flisp" in ARGS
        return Base.fl_parse(source, "none", 1, 0, :all)[1]
    elseif isdefined(Meta, :parseall)
        return Meta.parseall(source)
    end
    tree = Base.parse_input_line(source)
    tree === nothing && return Expr(:toplevel)
    return tree isa Expr && tree.head === :toplevel ? tree : Expr(:toplevel, tree)
end

function write_text(io::IO, text::String)
    print(io, '"')
    for byte in codeunits(text)
        if byte < 0x20 || byte == UInt8('"') || byte == UInt8('\\')
            print(io, "\\u", string(byte; base=16, pad=4))
        else
            write(io, byte)
        end
    end
    print(io, '"')
end

function write_literal(io::IO, name::String, text::String)
    isvalid(text) || return write_literal(io, name * "Bytes", bytes2hex(Vector{UInt8}(text)))
    print(io, "{\"", name, "\":")
    write_text(io, text)
    print(io, '}')
end

function write_list(io::IO, head::Symbol, items::Vector{Any})
    print(io, '[')
    write_text(io, String(head))
    for item in items
        # `nothing` fills the empty slots: a macro call's line, and the value of a bare `return`.
        (item isa LineNumberNode || item === nothing) && continue
        print(io, ',')
        write_tree(io, item)
    end
    print(io, ']')
end

function write_tree(io::IO, @nospecialize(tree))
    if tree isa Symbol
        write_text(io, String(tree))
    elseif tree isa Expr
        (tree.head === :error || tree.head === :incomplete) && throw(Refused())
        write_list(io, tree.head, tree.args)
    elseif tree isa QuoteNode
        write_list(io, :inert, Any[tree.value])
    elseif tree isa GlobalRef
        write_list(io, :core, Any[tree.name])
    else
        write_literal(io, string(typeof(tree)), string(tree))
    end
end

function tree_of(source::String)
    # A parser may also throw on text that it cannot read. A fault in this script must not pass for that.
    tree = try
        parse_file(source)
    catch
        return "null"
    end
    io = IOBuffer()
    try
        write_tree(io, tree)
    catch problem
        problem isa Refused ? (return "null") : rethrow()
    end
    return String(take!(io))
end

while !eof(stdin)
    size = parse(Int, readline(stdin))
    write(stdout, tree_of(String(read(stdin, size))) * "\n")
    flush(stdout)
end
