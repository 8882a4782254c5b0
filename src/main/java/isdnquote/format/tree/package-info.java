/** YAML and JSON, as nodes whose values stay text. */
@NullMarked
package isdnquote.format.tree;

import org.jspecify.annotations.NullMarked;
