/* Tokens → tree, for every syntax. Lists recurse on the left, so only nesting deepens the stack.
 * The subtrees themselves wait in the builder; the values here count them. */

%require "3.6"
%define api.pure full
%define api.prefix {calce_grammar_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.location.type {location}
%define parse.error simple
%locations
%param {builder *work}
%expect 0

%code requires {
#include "parser/builder.h"

/* Subtrees on top of the builder's stack, and the deepest nesting in any of them. */
typedef struct subtrees {
    size_t count;
    uint32_t depth;
} subtrees;
}

%union {
    token_value token;
    subtrees trees;
    members members;
    charset set;
}

%code {
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wunused-but-set-variable" /* Bison's count of errors */
#endif

#define YYINITDEPTH 32
#define YYMALLOC(size) arena_reserve(work->memory, size, 1)
#define YYFREE(block) ((void)(block))
#define YYLLOC_DEFAULT(whole, parts, count)                                         \
    ((whole) = (location){(count) ? YYRHSLOC(parts, 1).start : YYRHSLOC(parts, 0).end, \
                          YYRHSLOC(parts, count).end})

static int yylex(YYSTYPE *value, location *where, builder *work)
{
    return lexer_next(work->tokens, &value->token, where);
}

/* The lexer and the rules below name every other fault. */
static void yyerror(const location *where, builder *work, const char *message)
{
    (void)message;
    fail_for_syntax(work, FAULT_BRACKET, *where,
                    "a member of the class is missing here; to match -, & or ~, "
                    "put a backslash before it");
}

static _Noreturn void fail_for_open_class(const builder *work, location where)
{
    fail_for_syntax(work, FAULT_BRACKET, where,
                    "this [ is never closed; add ], or write \\[ to match it");
}

static _Noreturn void fail_for_open_group(const builder *work, location where)
{
    fail_for_syntax(work, FAULT_PARENTHESIS, where,
                    work->pattern[where.start] == '('
                        ? "this ( is never closed; add ), or write \\( to match it"
                        : "this \\( is never closed; add \\), or write ( to match it");
}

static const subtrees leaf = {1, 0};

static subtrees join(subtrees left, subtrees right)
{
    return (subtrees){left.count + right.count, (uint32_t)max_size(left.depth, right.depth)};
}
}

%token END 0
%token <token> TEXT CHARACTER SET ASSERTION EPSILON REPEAT BUDGET BAR OPEN CLOSE
%token <token> FALSE_ASSERTION
%token <token> OPEN_CLASS CLOSE_CLASS DASH SET_OPERATOR

%type <trees> alternation branches branch sequence term repeated atom
%type <members> members member
%type <set> class operands set

%%

pattern
    : alternation
    ;

alternation
    : branches                  { reduce_union(work, $1.count, @1); $$ = (subtrees){1, $1.depth}; }
    ;

branches
    : branch
    | branches BAR branch       { $$ = join($1, $3); }
    ;

branch
    : sequence                  { reduce_concat(work, $1.count, @1); $$ = (subtrees){1, $1.depth}; }
    ;

sequence
    : %empty                    { $$ = (subtrees){0, 0}; }
    | sequence term             { $$ = join($1, $2); }
    ;

term
    : atom
    | repeated
    ;

repeated
    : atom REPEAT               { reduce_repeat(work, $2.counts, @2); $$ = $1; }
    | atom BUDGET               { reduce_budget(work, $2.budget, @2); $$ = $1; }
    | repeated BUDGET           {
                                    reduce_budget(work, $2.budget, @2);
                                    $$ = (subtrees){$1.count, nest(work, $1.depth, @2)};
                                }
    | repeated REPEAT           {
                                    reduce_repeat(work, $2.counts, @2);
                                    $$ = (subtrees){$1.count, nest(work, $1.depth, @2)};
                                }
    ;

atom
    : TEXT                      { $$ = (subtrees){push_text(work, $1.mode, @1), 0}; }
    | CHARACTER                 { push_character(work, $1.character, $1.mode, @1); $$ = leaf; }
    | set                       { push_node(work, tree_set(work->memory, $1), @1); $$ = leaf; }
    | EPSILON                   { push_node(work, tree_empty(work->memory), @1); $$ = leaf; }
    | ASSERTION                 {
                                    push_node(work, tree_assertion(work->memory, $1.condition), @1);
                                    $$ = leaf;
                                }
    | FALSE_ASSERTION           { reduce_union(work, 0, @1); $$ = leaf; }
    | OPEN alternation CLOSE    {
                                    reduce_group(work, $1.group, @1);
                                    $$ = (subtrees){1, nest(work, $2.depth, @1)};
                                }
    | OPEN alternation END      { fail_for_open_group(work, @1); }
    ;

set
    : SET                       { $$ = $1.set; }
    | class
    ;

class
    : OPEN_CLASS operands CLOSE_CLASS
                                { $$ = $1.negated ? negate_class(work, $2, $1.mode) : $2; }
    | OPEN_CLASS operands END   { fail_for_open_class(work, @1); }
    | OPEN_CLASS END            { fail_for_open_class(work, @1); }
    ;

operands
    : members                   { $$ = finish_members(work, $1); }
    | operands SET_OPERATOR members
                                {
                                    $$ = class_combination(&work->classes, $1, $2.operation,
                                                           finish_members(work, $3));
                                }
    ;

members
    : member
    | members member            { $$ = join_members(work, $1, $2); }
    ;

member
    : set                       { $$ = (members){.sets = $1}; }
    | CHARACTER                 { $$ = push_range(work, $1, $1, @$); }
    | CHARACTER DASH CHARACTER  { $$ = push_range(work, $1, $3, @$); }
    | CHARACTER DASH set        {
                                    fail_for_syntax(work, FAULT_RANGE, @3, "a range must end at a "
                                        "single character; put - last in the class to match it");
                                }
    | CHARACTER DASH END        {
                                    fail_for_syntax(work, FAULT_BRACKET, @3,
                                                    "the pattern ends inside a class");
                                }
    ;
