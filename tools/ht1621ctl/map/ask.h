/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ASK_H
#define ASK_H

#include "plan.h"
#include "scene.h"

/* Each prints its question, and sets the scene that goes with it. */
void ask_script(const struct question *question, const struct answers *answers,
		const struct display *display, struct scene *scene);
void ask_person(const struct question *question, const struct answers *answers,
		const struct display *display, struct scene *scene);

/* Says what stands in the way of a description, or else shows a person the proof. */
enum ending { ENDING_UNSOUND, ENDING_UNPROVEN, ENDING_PROOF };
enum ending ask_at_end(const struct answers *answers, const struct display *display,
		       struct scene *scene, bool with_proof);

void ask_help(void);

#endif
