/** What the words in headings, labels and names mean, in many languages. */
@NullMarked
package org.cutorder.io.words;

import org.jspecify.annotations.NullMarked;
