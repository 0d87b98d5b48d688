# SPDX-License-Identifier: GPL-2.0
# Shows picture.ppm, then a box on it, and ends. A line of input leads to each next step.
import pygame

pygame.display.init()
screen = pygame.display.set_mode()
pygame.mouse.set_visible(False)

screen.blit(pygame.image.load("picture.ppm"), (0, 0))
pygame.display.flip()
input()

pygame.display.update(screen.fill("black", (35, 42, 21, 13)))
input()
pygame.quit()
