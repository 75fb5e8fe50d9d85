/* The macros that the user's declarations can rely on. */

/* Code tests these to learn which interface it has. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define CALCE_SCANNER

#define yyconst const
#define yytext_ptr yytext
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))

#define BEGIN yyg->yy_condition =
#define YY_START (+yyg->yy_condition)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER (yyg->yy_buffer)
#define YY_CURRENT_BUFFER_LVALUE (yyg->yy_buffer)
#define YY_BUFFER (yyg->yy_buffer ? yyg->yy_buffer : &yyg->yy_no_buffer)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER, yyscanner)
#define YY_NEW_FILE yyrestart(yyin, yyscanner)
#define YY_AT_BOL() (YY_BUFFER->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(on) (yy_need_buffer(yyscanner)->yy_at_bol = (on) != 0)
#define yy_set_interactive(on) (yy_need_buffer(yyscanner)->yy_is_interactive = (on) != 0)

#define yyless(length) yy_shorten((size_t)(length), yyscanner)
#if WITH_YYMORE
#define yymore() (yyg->yy_wants_more = 1)
#endif
#if WITH_UNPUT
#define unput(byte) yyunput(byte, yytext, yyscanner)
#endif

#ifdef __GNUC__
#define YY_MAYBE_UNUSED __attribute__((__unused__))
#define YY_RARELY(condition) __builtin_expect(!!(condition), 0)
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_MAYBE_UNUSED
#define YY_RARELY(condition) (condition)
#define YY_OUT_OF_LINE
#define yynoreturn
#endif
