// SPDX-License-Identifier: GPL-2.0
/* Commands that are printed for a person to paste. */

#include <stdlib.h>
#include <string.h>

#include "util.h"

void write_shell_word(FILE *out, const char *word)
{
	if (*word && !word[strspn(word, LETTERS NUMERALS "%+,-./:=@_")]) {
		fputs(word, out);
		return;
	}

	fputc('\'', out);
	for (; *word; word++)
		fprintf(out, *word == '\'' ? "'\\''" : "%c", *word);
	fputc('\'', out);
}

char *take_shell_word(const char **text)
{
	char *word = xcalloc(strlen(*text) + 1, 1), *end = word;
	const char *at = *text;
	bool quoted = false;

	for (; *at && (quoted || *at != ' '); at++) {
		if (*at == '\'')
			quoted = !quoted;
		else if (*at == '\\' && !quoted && at[1])
			*end++ = *++at;
		else
			*end++ = *at;
	}

	*text = at + !!*at;
	return word;
}

/* sudo would drop DESTDIR, and the command would then change this machine and not the image. */
void write_as_root(FILE *out, const char *program)
{
	fputs(*destdir() ? "DESTDIR=" : "sudo", out);
	if (*destdir())
		write_shell_word(out, destdir());
	fprintf(out, " %s", program);
}
