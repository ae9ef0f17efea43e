// SPDX-License-Identifier: GPL-2.0
/* Finding, reading and writing small files. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util.h"

const char *destdir(void)
{
	return getenv("DESTDIR") ?: "";
}

const char *path_basename(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

void find_paths(glob_t *found, const char *dir, const char *pattern)
{
	char *path = xasprintf("%s/%s", dir, pattern);

	if (glob(path, GLOB_NOSORT, NULL, found))
		*found = (glob_t) { 0 };
	else
		qsort(found->gl_pathv, found->gl_pathc, sizeof(char *), compare_paths);
	free(path);
}

FILE *create_file(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "w") : stdout;

	if (!file)
		err(EXIT_FAILED, "cannot write %s", path);

	return file;
}

void finish_file(FILE *file, const char *path)
{
	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		err(EXIT_FAILED, "cannot write %s", path);
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/*
 * Two runs may replace one file at once, so each locks the new file. Whoever had to wait
 * finds that it has been renamed, and starts another. Returns NULL, with errno, on an error.
 */
static FILE *open_new(const char *path)
{
	for (;;) {
		int fd = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
		struct stat opened, named;

		if (fd < 0)
			return NULL;

		flock(fd, LOCK_EX);
		if (!fstat(fd, &opened) && !stat(path, &named) && is_same_file(&opened, &named))
			return fdopen(fd, "w");
		close(fd);
	}
}

static bool write_new(FILE *file, const char *old_path, const void *data, size_t size)
{
	int fd = fileno(file);
	struct stat old;

	/* FAT refuses these, and gives every file the same owner and mode anyway. */
	if (!stat(old_path, &old) && (!fchown(fd, old.st_uid, old.st_gid) || geteuid()))
		fchmod(fd, old.st_mode & ~S_IFMT);

	return !ftruncate(fd, 0) && fwrite(data, 1, size, file) == size && !fflush(file) &&
	       !fsync(fd);
}

/* A symbolic link stays, and the file that it leads to is replaced. */
bool replace_file(const char *path, const void *data, size_t size)
{
	char *target = realpath(path, NULL) ?: xstrdup(path);
	char *new_path = xasprintf("%s.ht1621-new", target);
	FILE *file = open_new(new_path);
	bool done = file && write_new(file, target, data, size) && !rename(new_path, target);
	int error = errno, folder;

	if (file && !done)
		unlink(new_path);
	if (file)
		fclose(file);

	folder = open(dirname(target), O_RDONLY);
	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}
	free(new_path);
	free(target);

	errno = error;
	return done;
}

/* The shell completes "my-glass." to the description, also as the file to write. */
void refuse_to_overwrite(const char *output, const char *glass)
{
	struct stat to, from;

	if (output && !stat(output, &to) && !stat(glass, &from) && is_same_file(&to, &from))
		errx(EXIT_USAGE, "%s is the description: name another file to write", output);
}

char *read_stream(FILE *stream, size_t most, size_t *size)
{
	size_t length = 0, room = 0;
	char *contents = NULL;

	while (length == room && length <= most) {
		room = min(2 * room + BUFSIZ, most + 1);
		contents = xreallocarray(contents, room + 1, 1);
		length += fread(contents + length, 1, room - length, stream);
	}
	if (length > most)
		errno = EFBIG;
	if (length > most || ferror(stream)) {
		free(contents);
		return NULL;
	}

	contents[length] = '\0';
	*size = length;
	return contents;
}

char *read_file(const char *path, size_t most, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *contents;
	int error;

	if (!file)
		return NULL;

	contents = read_stream(file, most, size);
	error = errno;
	fclose(file);

	errno = error;
	return contents;
}

char *read_text_line(FILE *stream, const char *path, char *line, size_t size)
{
	size_t length = 0;
	int c;

	while ((c = getc(stream)) > 0 && c != '\n' && length < size - 1)
		line[length++] = c;
	line[length] = '\0';

	if (ferror(stream))
		return xasprintf("cannot read %s: %m", path);
	if (!c)
		return xasprintf("%s is UTF-16, or is not text", path);

	return length || c != EOF ? NULL : xasprintf("%s is empty", path);
}

ssize_t read_attribute(const char *dir, const char *name, void *buf, size_t size)
{
	char *path = xasprintf("%s/%s", dir, name);
	int fd = open(path, O_RDONLY);
	ssize_t length;

	free(path);
	if (fd < 0)
		return -1;

	length = read(fd, buf, size);
	close(fd);

	return length;
}

bool read_text(const char *dir, const char *name, char *buf, size_t size)
{
	ssize_t length = read_attribute(dir, name, buf, size - 1);

	buf[length > 0 ? length : 0] = '\0';
	buf[strcspn(buf, "\n")] = '\0';

	return length >= 0;
}

bool write_value(const char *dir, const char *name, const char *text)
{
	char *path = xasprintf("%s/%s", dir, name);
	int fd = open(path, O_WRONLY);
	bool written;

	free(path);
	if (fd < 0)
		return false;

	written = write(fd, text, strlen(text)) >= 0;
	return !close(fd) && written;
}

bool exists(const char *dir, const char *name)
{
	char *path = xasprintf("%s/%s", dir, name);
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

bool is_plain_file(const char *path)
{
	struct stat st;

	return !stat(path, &st) && S_ISREG(st.st_mode);
}

bool mkdir_p(const char *path)
{
	const char *slash = strrchr(path, '/');
	bool has_parent = true;

	if (exists(path, "."))
		return true;

	if (slash && slash != path) {
		char *parent = xstrndup(path, slash - path);

		has_parent = mkdir_p(parent);
		free(parent);
	}

	return has_parent && (!mkdir(path, 0777) || errno == EEXIST);
}

void close_file(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}
